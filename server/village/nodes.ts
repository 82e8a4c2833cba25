import type { NodeType } from './global-id.ts';
import { loadByIds, type TableKind } from './queries/loaders.ts';
import type { Reader } from './queries/reader.ts';
import {
  EVENT,
  HOUSE,
  type House,
  PERSON,
  type Person,
  STREET,
  type Street,
  type VillageEvent,
} from './queries/rows.ts';

/** Everything that has a global id, by the type named in that id. */
export interface Nodes {
  Street: Street;
  House: House;
  Person: Person;
  Event: VillageEvent;
}

const KINDS: { [Type in NodeType]: TableKind<Nodes[Type]> } = {
  Street: STREET,
  House: HOUSE,
  Person: PERSON,
  Event: EVENT,
};

/** Loads a mixture of things in the order asked for, with one statement for each type among them. */
export function loadNodes<Type extends NodeType>(
  reader: Reader,
  wanted: readonly ({ type: Type; id: number } | null)[],
): (Nodes[Type] | null)[] {
  const loaded = new Map<Type, Map<number | null, Nodes[Type]>>();
  return wanted.map((node) => {
    if (!node) return null;
    if (!loaded.has(node.type)) {
      const ids = wanted.flatMap((other) => (other?.type === node.type ? [other.id] : []));
      loaded.set(node.type, loadByIds(reader, KINDS[node.type], ids));
    }
    return loaded.get(node.type)?.get(node.id) ?? null;
  });
}

export function loadNode<Type extends NodeType>(reader: Reader, type: Type, id: number): Nodes[Type] | null {
  return loadNodes(reader, [{ type, id }])[0] ?? null;
}
