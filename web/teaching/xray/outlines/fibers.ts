import type { Snapshot } from 'relay-runtime';

// This is the only file that depends on React's and Relay's internals. React keeps a fiber for each component
// and element, with a list of its hooks. Every Relay hook that reads data keeps its latest snapshot in a
// `useState`.

interface Hook {
  memoizedState?: { kind?: unknown; snapshot?: Snapshot; snapshots?: Snapshot[] } | null;
  next?: Hook | null;
}

export interface Fiber {
  child: Fiber | null;
  sibling: Fiber | null;
  /** React alternates between two fibers for each component. This is the other one. */
  alternate: Fiber | null;
  stateNode: unknown;
  memoizedState: Hook | null;
}

export function rootFiber(container: HTMLElement): Fiber | undefined {
  const [, first] = Object.entries(container).find(([key]) => key.startsWith('__reactContainer$')) ?? [];
  return first?.stateNode.current;
}

export function* childrenOf(fiber: Fiber) {
  for (let child = fiber.child; child; child = child.sibling) yield child;
}

/** What each of a component's Relay hooks has read. A plural fragment has a snapshot for each record. */
export function* readingsOf(fiber: Fiber) {
  for (let hook: Hook | null | undefined = fiber.memoizedState; hook; hook = hook.next) {
    const { kind, snapshot, snapshots } = hook.memoizedState ?? {};
    if (kind === 'singular' && snapshot) yield { isPlural: false, snapshots: [snapshot] };
    if (kind === 'plural' && snapshots) yield { isPlural: true, snapshots };
  }
}

/** The outermost DOM nodes that a component has rendered. */
export function nodesOf(fiber: Fiber): (Element | Text)[] {
  const node = fiber.stateNode;
  return node instanceof Element || node instanceof Text ? [node] : [...childrenOf(fiber)].flatMap(nodesOf);
}

const numbers = new WeakMap<Fiber, number>();
let count = 0;

/** A number that identifies a component for as long as it is mounted. */
export function numberOf(fiber: Fiber): number {
  const number = numbers.get(fiber) ?? (fiber.alternate && numbers.get(fiber.alternate)) ?? ++count;
  numbers.set(fiber, number);
  return number;
}
