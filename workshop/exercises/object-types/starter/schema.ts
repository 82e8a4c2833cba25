// Describe a person.
//
// 1. Add an object type called Person, with a description and these fields:
//      id: ID!
//      name: String!
//      family: String!
//      birthYear: Int     It may be null, because some years are not known.
// 2. Add `people: [Person!]!` to Query. It returns register.people().

import SchemaBuilder from '@pothos/core';
import type { Context, Person, Street } from '#given/register.ts';

const builder = new SchemaBuilder<{
  Context: Context;
  DefaultFieldNullability: false;
  Objects: { Street: Street; Person: Person };
}>({ defaultFieldNullability: false });

builder.objectType('Street', {
  description: 'A street of houses.',
  fields: (t) => ({
    id: t.exposeID('id'),
    name: t.exposeString('name'),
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
