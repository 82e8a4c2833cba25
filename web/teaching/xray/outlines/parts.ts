import type { RequestDescriptor } from 'relay-runtime';
import { childrenOf, type Fibre, nodesOf, numberOf, readingsOf, rootFibre } from './fibres.ts';

/** One component's use of one fragment, or of a query. */
export interface Part {
  key: string;
  name: string;
  isQuery: boolean;
  /** The nearest that is around it. */
  parent: Part | null;
  /** Just what the hook returned. */
  data: unknown;
  recordIds: string[];
  /** The operation that fetched it. */
  owner: RequestDescriptor;
  nodes: (Element | Text)[];
}

/** Outermost first. */
export const ancestorsOf = ({ parent }: Part): Part[] => (parent ? [...ancestorsOf(parent), parent] : []);

/** Every part of the app in `container`, each before those inside it. */
export function findParts(container: HTMLElement): Part[] {
  const found: Part[] = [];

  function visit(fibre: Fibre, around: Part | null) {
    let parent = around;
    for (const { isPlural, snapshots } of readingsOf(fibre)) {
      if (!snapshots[0]) continue;
      const { node, owner } = snapshots[0].selector;
      const { name } = node;
      const isQuery = name === owner.node.params.name;
      // Many buttons read the frame's query again, to see whether they may be shown. Once is enough.
      if (
        isQuery &&
        parent &&
        ancestorsOf(parent)
          .concat(parent)
          .some((each) => each.name === name)
      )
        continue;
      parent = {
        key: `${numberOf(fibre)} ${name} ${parent === around ? '' : parent?.key}`,
        name,
        isQuery,
        parent,
        data: isPlural ? snapshots.map(({ data }) => data) : snapshots[0].data,
        recordIds: snapshots.map(({ selector }) => selector.dataID),
        owner,
        nodes: nodesOf(fibre),
      };
      found.push(parent);
    }
    for (const child of childrenOf(fibre)) visit(child, parent);
  }

  const root = rootFibre(container);
  if (root) visit(root, null);
  return found;
}
