// Ask for one kind of relative.
//
// 1. Add an enum called Kind, whose values are parent, child and grandchild.
// 2. Add `Person.relatives(kind: Kind!): [Person!]!`.
//    Use register.parentsOf(person.id) and register.childrenOf(person.id).
//    Grandchildren are children's children. `list.flatMap(fn)` calls `fn`
//    for each item, and joins the arrays that it returns.
// 3. Give Query.people an optional argument, `family: String`.
//    If it is given, return only the people with exactly that family name.
//    If it is left out, or is null, return everyone.

import SchemaBuilder from '@pothos/core';
import type { Context, Person } from '#given/register.ts';

const builder = new SchemaBuilder<{
  Context: Context;
  DefaultFieldNullability: false;
  Objects: { Person: Person };
}>({ defaultFieldNullability: false });

builder.objectType('Person', {
  fields: (t) => ({
    name: t.exposeString('name'),
    family: t.exposeString('family'),
  }),
});

builder.queryType({
  fields: (t) => ({
    people: t.field({
      type: ['Person'],
      resolve: (_root, _args, { register }) => register.people(),
    }),
  }),
});

export const schema = builder.toSchema();
