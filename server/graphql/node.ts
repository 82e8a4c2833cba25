import { globalId, parseGlobalId, rowId } from '../village/global-id.ts';
import { InputError } from '../village/input-error.ts';
import { loadNode, loadNodes, NODES, type Nodes, type NodeType } from '../village/nodes.ts';
import type { Reader } from '../village/queries/reader.ts';
import { builder } from './builder.ts';

// Relay's first convention: everything with a page of its own has an id that is unique across all
// types, and can be fetched again by that id alone.

export const Node = builder.interfaceRef<Nodes[NodeType]>('Node').implement({
  description: 'Anything that can be fetched by its `id` alone, through `Query.node`.',
  resolveType: (node) => node.type,
  fields: (t) => ({
    id: t.id({
      description:
        'Unique across all types, and never reused. Treat it as opaque. Relay keys its store by it.',
      resolve: (node) => globalId(node.type, node.id),
    }),
  }),
});

builder.queryFields((t) => ({
  node: t.field({
    type: Node,
    nullable: true,
    description: 'Anything, by its id. Null if the id is malformed, unknown or hidden from you.',
    args: { id: t.arg.id({ required: true, description: 'The `id` of any type.' }) },
    resolve: (_, { id }, { reader }) => loadNodes(reader, [parseGlobalId(id)])[0],
  }),
  nodes: t.field({
    type: [Node],
    nullable: { list: false, items: true },
    description:
      'Several things at once, in the order of their ids, with a null wherever `node` would give one.',
    args: { ids: t.arg.idList({ required: true, description: 'Ids of any mixture of types.' }) },
    resolve: (_, { ids }, { reader }) => loadNodes(reader, ids.map(parseGlobalId)),
  }),
}));

export const DATABASE_ID = 'The number in its address in the explorer, and its `id` in a village file.';

export const lookUpArgs = builder.args((t) => ({
  id: t.id({ description: 'Its global id. An id of another type is an error.' }),
  databaseId: t.int({ description: DATABASE_ID }),
}));

export function checkOneGiven(args: Record<string, unknown>): void {
  if (Object.values(args).filter((value) => value != null).length === 1) return;
  const names = Object.keys(args).map((name) => `\`${name}\``);
  throw new InputError(`Give exactly one of ${names.slice(0, -1).join(', ')} and ${names.at(-1)}.`);
}

export function lookUp<Type extends NodeType>(
  reader: Reader,
  type: Type,
  { id, databaseId }: { id?: string | null; databaseId?: number | null },
) {
  checkOneGiven({ id, databaseId });
  return loadNode(reader, type, databaseId ?? rowId(type, id ?? ''));
}

/** Defines the query field that finds one node of a type: `person(id:, databaseId:)`. */
export function lookUpField(type: NodeType) {
  builder.queryField(type.charAt(0).toLowerCase() + type.slice(1), (t) =>
    t.field({
      // Pothos takes a type's name in place of a reference to it.
      type: type as unknown as typeof Node,
      nullable: true,
      description: `One ${NODES[type].noun.en}, or null if it is not found. Give exactly one argument.`,
      args: lookUpArgs,
      resolve: (_, args, { reader }) => lookUp(reader, type, args),
    }),
  );
}
