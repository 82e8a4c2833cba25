import type { RequestDescriptor } from 'relay-runtime';
import { childrenOf, type Fiber, nodesOf, numberOf, readingsOf, rootFiber } from './fibers.ts';

/** One component's use of one fragment, or of a query. */
export interface Part {
  key: string;
  name: string;
  isQuery: boolean;
  /** The nearest part that contains this one. */
  parent: Part | null;
  /** Exactly what the hook returned. */
  data: unknown;
  recordIds: string[];
  /** The operation that fetched it. */
  owner: RequestDescriptor;
  nodes: (Element | Text)[];
}

/** Outermost first. */
export const ancestorsOf = ({ parent }: Part): Part[] => (parent ? [...ancestorsOf(parent), parent] : []);

/** Every part of the app in `container`, parents before their children. */
export function findParts(container: HTMLElement): Part[] {
  const found: Part[] = [];

  function visit(fiber: Fiber, around: Part | null) {
    let parent = around;
    for (const { isPlural, snapshots } of readingsOf(fiber)) {
      if (!snapshots[0]) continue;
      const { node, owner } = snapshots[0].selector;
      const { name } = node;
      const isQuery = name === owner.node.params.name;
      parent = {
        key: `${numberOf(fiber)} ${name} ${parent === around ? '' : parent?.key}`,
        name,
        isQuery,
        parent,
        data: isPlural ? snapshots.map(({ data }) => data) : snapshots[0].data,
        recordIds: snapshots.map(({ selector }) => selector.dataID),
        owner,
        nodes: nodesOf(fiber),
      };
      found.push(parent);
    }
    for (const child of childrenOf(fiber)) visit(child, parent);
  }

  const root = rootFiber(container);
  if (root) visit(root, null);
  return found;
}
