import {
  defaultFieldResolver,
  type GraphQLField,
  type GraphQLSchema,
  isObjectType,
  responsePathAsArray,
} from 'graphql';

// GraphQL says "Cannot return null" for several different mistakes. To tell them apart, we record what
// each of the learner's resolvers was given and what it returned.

export interface ResolverCall {
  field: GraphQLField<unknown, unknown>;
  hasResolver: boolean;
  parent: unknown;
  value: unknown;
}

const recordings = new WeakMap<GraphQLSchema, Map<string, ResolverCall>>();

/** The latest call for each path in a response, such as "people.0.name". Recording starts on first use. */
export function resolverCalls(schema: GraphQLSchema): Map<string, ResolverCall> {
  const known = recordings.get(schema);
  if (known) return known;
  const calls = new Map<string, ResolverCall>();
  recordings.set(schema, calls);

  const types = Object.values(schema.getTypeMap()).filter(({ name }) => !name.startsWith('__'));
  for (const field of types.flatMap((type) => (isObjectType(type) ? Object.values(type.getFields()) : []))) {
    const { resolve } = field;
    field.resolve = (parent, args, context, info) => {
      const value = (resolve ?? defaultFieldResolver)(parent, args, context, info);
      calls.set(responsePathAsArray(info.path).join('.'), {
        field,
        hasResolver: Boolean(resolve),
        parent,
        value,
      });
      return value;
    };
  }
  return calls;
}

/** Why a field that may not be null was null. */
export function causeOfNull({ field, hasResolver, parent, value }: ResolverCall): string {
  const exposed = field.extensions.pothosExposedField;
  if (Array.isArray(parent))
    return 'The resolver above it gave a list where one row belongs. To avoid a list inside a list, use `flatMap` in place of `map`.';
  if (value === null) return 'The value can be null, so the field needs `nullable: true`.';
  if (Array.isArray(value)) return 'Its list has a null in it.';
  if (typeof exposed === 'string') {
    const properties = Object.keys(Object(parent)).join(', ') || 'none';
    return `It exposes "${exposed}", but the object that it was given has no such property. Its properties are: ${properties}.`;
  }
  if (!hasResolver) return 'The field has no `resolve` function.';
  return 'Its resolver returned nothing. A function with `{ braces }` needs `return`. If it has one, check the spelling of what it returns.';
}
