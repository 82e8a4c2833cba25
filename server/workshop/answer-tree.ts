import {
  type DocumentNode,
  doTypesOverlap,
  type FieldNode,
  type GraphQLCompositeType,
  type GraphQLSchema,
  Kind,
  print,
  type SelectionSetNode,
  visit,
} from 'graphql';
import type { Parsed } from './draft.ts';
import type { Exercise } from './exercise.ts';

// Two right answers can give different JSON. This joins an answer back up with the query that asked
// for it, so that each value is known by its field, and folds the API's alternative routes into one.

export interface Asked {
  /** Its name in the JSON. */
  key: string;
  field: string;
  /** As the query spelt it, for messages: "edges.node" where `field` is "nodes". */
  written: string;
  isAliased: boolean;
  value: Value;
}

export interface Thing {
  type: string;
  fields: Asked[];
}

export type Value = Thing | Value[] | string | number | boolean | null;

export const isThing = (value: Value | undefined): value is Thing =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const TYPE = '_typeForTheJudge';
const TYPE_FIELD: FieldNode = {
  kind: Kind.FIELD,
  alias: { kind: Kind.NAME, value: TYPE },
  name: { kind: Kind.NAME, value: '__typename' },
};

/** The same query, asking also for each object's type, without which we could not tell which fragments applied. */
export const withTypes = (document: DocumentNode) =>
  print(
    visit(document, {
      SelectionSet: { leave: (set) => ({ ...set, selections: [...set.selections, TYPE_FIELD] }) },
    }),
  );

export const withoutTypes = <Json>(json: Json): Json =>
  JSON.parse(JSON.stringify(json, (key, value) => (key === TYPE ? undefined : value)));

function merge(a: Value | undefined, b: Value | undefined): Value {
  if (isThing(a) && isThing(b))
    return thing(a.type.endsWith('Edge') ? b.type : a.type, [...a.fields, ...b.fields]);
  if (!Array.isArray(a) || !Array.isArray(b)) return a ?? b ?? null;
  return Array.from({ length: Math.max(a.length, b.length) }, (_, i) => merge(a[i], b[i]));
}

/** One object asked for in two halves, under two aliases. */
function areHalves(a: Value, b: Value): boolean {
  return (
    isThing(a) && isThing(b) && !a.fields.some((one) => b.fields.some(({ field }) => field === one.field))
  );
}

/** Folding routes together may bring the same field twice. As in GraphQL itself, the two become one. */
function thing(type: string, asked: Asked[]): Thing {
  const fields: Asked[] = [];
  for (const one of asked) {
    const twin = fields.find(
      ({ key, field, value }) => field === one.field && (key === one.key || areHalves(value, one.value)),
    );
    if (twin) twin.value = merge(twin.value, one.value);
    else fields.push({ ...one });
  }
  return { type, fields };
}

/** An edge as its node, with the edge's own fields, such as `cursor`, moved inside. */
function asNode(edge: Value): Value {
  if (!isThing(edge)) return edge;
  const node = edge.fields.find(({ field }) => field === 'node')?.value;
  const own = edge.fields.filter(({ field }) => field !== 'node');
  return isThing(node) ? thing(node.type, [...node.fields, ...own]) : edge;
}

function fold(asked: Asked, parent: string, through: Exercise['through']): Asked[] {
  const { field, value, written } = asked;
  const as = (name: string) => ({ ...asked, field: name, key: asked.isAliased ? asked.key : name });
  if (field === 'viewer' && isThing(value) && !through.includes('viewer'))
    return value.fields.map((inner) => ({ ...inner, written: `${written}.${inner.written}` }));
  if (field === 'edges' && Array.isArray(value) && !through.includes('edges'))
    return [{ ...as('nodes'), written: `${written}.node`, value: value.map(asNode) }];
  if (parent === 'Query' && field === 'node' && isThing(value) && !through.includes('node'))
    return [as(value.type.toLowerCase())];
  return [asked];
}

/** `data` must be the answer to `withTypes(document)`. */
export function answerTree(
  schema: GraphQLSchema,
  { document, operation }: Parsed,
  data: unknown,
  through: Exercise['through'],
): Value {
  const typeNamed = (name: string) => schema.getType(name) as GraphQLCompositeType;
  const fragments = document.definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);

  function fieldsIn(set: SelectionSetNode | undefined, type: string, seen: Set<unknown>): FieldNode[] {
    if (!set || seen.has(set)) return [];
    seen.add(set);
    return set.selections.flatMap((node) => {
      if (node.kind === Kind.FIELD) return node;
      const fragment =
        node.kind === Kind.INLINE_FRAGMENT
          ? node
          : fragments.find(({ name }) => name.value === node.name.value);
      const on = fragment?.typeCondition?.name.value ?? type;
      return doTypesOverlap(schema, typeNamed(on), typeNamed(type))
        ? fieldsIn(fragment?.selectionSet, type, seen)
        : [];
    });
  }

  function read(json: unknown, sets: (SelectionSetNode | undefined)[]): Value {
    if (Array.isArray(json)) return json.map((item) => read(item, sets));
    if (typeof json !== 'object' || json === null) return json as Value;
    const { [TYPE]: typeName, ...values } = json as Record<string, unknown>;
    const type = String(typeName);
    const seen = new Set();
    const nodes = sets.flatMap((set) => fieldsIn(set, type, seen));
    const asked = Object.entries(values).flatMap(([key, inner]) => {
      const own = nodes.filter(({ alias, name }) => (alias ?? name).value === key);
      const field = own[0]?.name.value ?? key;
      const value = read(
        inner,
        own.map(({ selectionSet }) => selectionSet),
      );
      return fold({ key, field, written: key, isAliased: key !== field, value }, type, through);
    });
    return thing(type, asked);
  }

  return read(data, [operation.selectionSet]);
}
