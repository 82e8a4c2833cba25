import { EVENT } from './entities/event.ts';
import { ENTITIES } from './entities/registry.ts';
import type { Translations } from './language.ts';
import { loadByIds, type RowOf, type TableLoader } from './queries/loaders.ts';
import type { Reader } from './queries/reader.ts';

const LOADERS = [...ENTITIES, EVENT];

/** Everything that has a global id, by the type named in that id. */
export type Nodes = { [Node in RowOf<(typeof LOADERS)[number]> as Node['type']]: Node };
export type NodeType = keyof Nodes;

export const NODES = Object.fromEntries<unknown>(LOADERS.map((loader) => [loader.type, loader])) as {
  [Type in NodeType]: TableLoader<Nodes[Type]> & { noun: Translations };
};

export const isNodeType = (name: string): name is NodeType => Object.hasOwn(NODES, name);

/** Loads nodes of any types in the order asked for, with one statement for each type among them. */
export function loadNodes<Type extends NodeType>(
  reader: Reader,
  wanted: readonly ({ type: Type; id: number } | null)[],
): (Nodes[Type] | null)[] {
  const loaded = new Map<Type, Map<number | null, Nodes[Type]>>();
  return wanted.map((node) => {
    if (!node) return null;
    if (!loaded.has(node.type)) {
      const ids = wanted.filter((other) => other?.type === node.type).map((other) => other?.id ?? null);
      loaded.set(node.type, loadByIds(reader, NODES[node.type], ids));
    }
    return loaded.get(node.type)?.get(node.id) ?? null;
  });
}

export function loadNode<Type extends NodeType>(reader: Reader, type: Type, id: number): Nodes[Type] | null {
  return loadNodes(reader, [{ type, id }])[0] ?? null;
}
