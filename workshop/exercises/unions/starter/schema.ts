// Search for anything.
//
// 1. Add a union called Found, of Person and Street.
//    Each row has a `type` property, which is 'Person' or 'Street'.
// 2. Add `Query.search(q: String!): [Found!]!`. It returns one list, with
//    the rows from register.peopleNamed(q) and register.streetsNamed(q).
//    In JavaScript, `[...a, ...b]` joins two arrays.

import SchemaBuilder from '@pothos/core';
import type { Context, Person, Street } from '#given/register.ts';

const builder = new SchemaBuilder<{
  Context: Context;
  DefaultFieldNullability: false;
  Objects: { Street: Street; Person: Person };
}>({ defaultFieldNullability: false });

builder.objectType('Street', {
  fields: (t) => ({ name: t.exposeString('name') }),
});

builder.objectType('Person', {
  fields: (t) => ({
    name: t.exposeString('name'),
    family: t.exposeString('family'),
  }),
});

builder.queryType({
  fields: (t) => ({
    streets: t.field({
      type: ['Street'],
      resolve: (_root, _args, { register }) => register.streets(),
    }),
  }),
});

export const schema = builder.toSchema();
