import {
  type DocumentNode,
  doTypesOverlap,
  type FieldNode,
  type GraphQLCompositeType,
  type GraphQLObjectType,
  type GraphQLSchema,
  getNamedType,
  isAbstractType,
  Kind,
  print,
  type SelectionSetNode,
  visit,
} from 'graphql';
import type { Parsed } from './draft.ts';
import type { Exercise } from './exercise.ts';

// Two right answers can give different JSON. To compare them, this turns a result into a tree in which each
// value has its field's name, whatever its alias. It also makes the API's alternative routes look the same:
// `edges { node }` and `nodes`, `node` and `person`, with and without `viewer`.

export interface AnswerField {
  /** Its name in the JSON. */
  key: string;
  field: string;
  /** As the query wrote it, for messages: "edges.node" where `field` is "nodes". */
  written: string;
  isAliased: boolean;
  /** Whether its type is a union or an interface, so that fields inside it need a fragment. */
  isAbstract: boolean;
  value: Value;
}

export interface AnswerObject {
  type: string;
  fields: AnswerField[];
}

export type Value = AnswerObject | Value[] | string | number | boolean | null;

export const isObject = (value: Value | undefined): value is AnswerObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const TYPE = '_typeForTheJudge';
const TYPE_FIELD: FieldNode = {
  kind: Kind.FIELD,
  alias: { kind: Kind.NAME, value: TYPE },
  name: { kind: Kind.NAME, value: '__typename' },
};

/** The same query, with each object's `__typename` added. The type tells us which fragments applied. */
export const withTypes = (document: DocumentNode) =>
  print(
    visit(document, {
      SelectionSet: { leave: (set) => ({ ...set, selections: [...set.selections, TYPE_FIELD] }) },
    }),
  );

export const withoutTypes = <Json>(json: Json): Json =>
  JSON.parse(JSON.stringify(json, (key, value) => (key === TYPE ? undefined : value)));

function merge(a: Value | undefined, b: Value | undefined): Value {
  if (isObject(a) && isObject(b))
    return objectOf(a.type.endsWith('Edge') ? b.type : a.type, [...a.fields, ...b.fields]);
  if (!Array.isArray(a) || !Array.isArray(b)) return a ?? b ?? null;
  return Array.from({ length: Math.max(a.length, b.length) }, (_, i) => merge(a[i], b[i]));
}

/** Whether these are one object, asked for under two aliases with different fields in each. */
function areHalves(a: Value, b: Value): boolean {
  return (
    isObject(a) && isObject(b) && !a.fields.some((one) => b.fields.some(({ field }) => field === one.field))
  );
}

/** Two routes may give the same field twice. As in GraphQL itself, the two are merged. */
function objectOf(type: string, asked: AnswerField[]): AnswerObject {
  const fields: AnswerField[] = [];
  for (const one of asked) {
    const existing = fields.find(
      ({ key, field, value }) => field === one.field && (key === one.key || areHalves(value, one.value)),
    );
    if (existing) existing.value = merge(existing.value, one.value);
    else fields.push({ ...one });
  }
  return { type, fields };
}

/** An edge as its node, with the edge's own fields, such as `cursor`, moved inside. */
function asNode(edge: Value): Value {
  if (!isObject(edge)) return edge;
  const node = edge.fields.find(({ field }) => field === 'node')?.value;
  const own = edge.fields.filter(({ field }) => field !== 'node');
  return isObject(node) ? objectOf(node.type, [...node.fields, ...own]) : edge;
}

function normalizeRoute(asked: AnswerField, parent: string, through: Exercise['through']): AnswerField[] {
  const { field, value, written } = asked;
  const as = (name: string) => ({ ...asked, field: name, key: asked.isAliased ? asked.key : name });
  if (field === 'viewer' && isObject(value) && !through.includes('viewer'))
    return value.fields.map((inner) => ({ ...inner, written: `${written}.${inner.written}` }));
  if (field === 'edges' && Array.isArray(value) && !through.includes('edges'))
    return [{ ...as('nodes'), written: `${written}.node`, value: value.map(asNode) }];
  if (parent === 'Query' && field === 'node' && isObject(value) && !through.includes('node'))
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
      if (!doTypesOverlap(schema, typeNamed(on), typeNamed(type))) return [];
      return fieldsIn(fragment?.selectionSet, type, seen);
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
      const innerSets = own.map(({ selectionSet }) => selectionSet);
      const value = read(inner, innerSets);
      const definition = (schema.getType(type) as GraphQLObjectType).getFields()[field];
      const isAbstract = isAbstractType(getNamedType(definition?.type));
      const one = { key, field, written: key, isAliased: key !== field, isAbstract, value };
      return normalizeRoute(one, type, through);
    });
    return objectOf(type, asked);
  }

  return read(data, [operation.selectionSet]);
}
