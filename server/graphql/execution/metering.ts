import {
  defaultFieldResolver,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  isInterfaceType,
  isIntrospectionType,
  isListType,
  isObjectType,
  Kind,
  type SelectionSetNode,
} from 'graphql';
import { isPromise } from 'graphql-yoga';
import type { Budget } from '../../village/queries/budget.ts';
import type { Context } from '../../village/village.ts';

// Only lists can make an answer larger than its query. So when a list is resolved, the budget is charged
// for its items, and for everything in them down to the next list.

type Field = GraphQLField<unknown, Context>;

const isList = (field: Field) => isListType(getNullableType(field.type));

/** The objects and the values in one item of a list. */
function sizeOfItem({ fieldNodes, returnType, fragments, schema }: GraphQLResolveInfo) {
  const objects = new Set(['']);
  const values = new Set<string>();
  function walk(set: SelectionSetNode | undefined, type: GraphQLNamedType | undefined, path: string) {
    for (const selection of set?.selections ?? []) {
      if (selection.kind !== Kind.FIELD) {
        const fragment =
          selection.kind === Kind.FRAGMENT_SPREAD ? fragments[selection.name.value] : selection;
        const on = fragment?.typeCondition?.name.value;
        walk(fragment?.selectionSet, on ? schema.getType(on) : type, path);
        continue;
      }
      const place = `${path}.${(selection.alias ?? selection.name).value}`;
      const field =
        isObjectType(type) || isInterfaceType(type) ? type.getFields()[selection.name.value] : undefined;
      values.add(place);
      if (!field || !selection.selectionSet || isList(field)) continue;
      objects.add(place);
      walk(selection.selectionSet, getNamedType(field.type), place);
    }
  }
  for (const { selectionSet } of fieldNodes) walk(selectionSet, getNamedType(returnType), '');
  return { objects: objects.size, values: values.size };
}

const itemSizes = new WeakMap<object, ReturnType<typeof sizeOfItem>>();

function charge(list: unknown, budget: Budget | undefined, info: GraphQLResolveInfo) {
  if (!budget || !Array.isArray(list) || list.length === 0) return list;
  let size = itemSizes.get(info.fieldNodes);
  if (!size) {
    size = sizeOfItem(info);
    itemSizes.set(info.fieldNodes, size);
  }
  budget.spendOnAnswer(list.length * size.objects, list.length * size.values);
  return list;
}

function meter(field: Field) {
  const resolve = field.resolve ?? defaultFieldResolver;
  field.resolve = (parent, args, context, info) => {
    const { budget } = context.reader;
    // A query past its budget is discarded, and an empty list ends it soonest.
    if (budget?.overrun && info.operation.operation === 'query') return [];
    const list = resolve(parent, args, context, info);
    return isPromise(list) ? list.then((items) => charge(items, budget, info)) : charge(list, budget, info);
  };
}

/** Makes a schema's lists spend from the request's budget. */
export function metered(schema: GraphQLSchema): GraphQLSchema {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || isIntrospectionType(type)) continue;
    for (const field of Object.values(type.getFields())) {
      // Pothos gives even `exposeString('name')` a resolver. Without one, compiled code just reads `.name`.
      if (field.extensions.pothosExposedField === field.name) field.resolve = undefined;
      if (isList(field)) meter(field);
    }
  }
  return schema;
}
