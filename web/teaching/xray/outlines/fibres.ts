import type { Snapshot } from 'relay-runtime';

// All that the X-ray knows of React's and Relay's insides is in this file. React keeps a "fibre" for each
// component and element, with a list of its hooks. Every Relay hook that reads data keeps its latest
// snapshot in a `useState`.

interface Hook {
  memoizedState?: { kind?: unknown; snapshot?: Snapshot; snapshots?: Snapshot[] } | null;
  next?: Hook | null;
}

export interface Fibre {
  child: Fibre | null;
  sibling: Fibre | null;
  /** React draws into two fibres by turns. This is the other. */
  alternate: Fibre | null;
  stateNode: unknown;
  memoizedState: Hook | null;
}

export function rootFibre(container: HTMLElement): Fibre | undefined {
  const [, first] = Object.entries(container).find(([key]) => key.startsWith('__reactContainer$')) ?? [];
  return first?.stateNode.current;
}

export function* childrenOf(fibre: Fibre) {
  for (let child = fibre.child; child; child = child.sibling) yield child;
}

/** What each of a component's Relay hooks has read. A plural fragment has a snapshot for each record. */
export function* readingsOf(fibre: Fibre) {
  for (let hook: Hook | null | undefined = fibre.memoizedState; hook; hook = hook.next) {
    const { kind, snapshot, snapshots } = hook.memoizedState ?? {};
    if (kind === 'singular' && snapshot) yield { isPlural: false, snapshots: [snapshot] };
    if (kind === 'plural' && snapshots) yield { isPlural: true, snapshots };
  }
}

/** The outermost elements and text that a component has drawn. */
export function nodesOf(fibre: Fibre): (Element | Text)[] {
  const node = fibre.stateNode;
  return node instanceof Element || node instanceof Text ? [node] : [...childrenOf(fibre)].flatMap(nodesOf);
}

const numbers = new WeakMap<Fibre, number>();
let count = 0;

/** The same for as long as the component is mounted. */
export function numberOf(fibre: Fibre): number {
  const number = numbers.get(fibre) ?? (fibre.alternate && numbers.get(fibre.alternate)) ?? ++count;
  numbers.set(fibre, number);
  return number;
}
