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

const Kind = builder.enumType('Kind', {
  values: ['parent', 'child', 'grandchild'],
});

builder.objectType('Person', {
  fields: (t) => ({
    name: t.exposeString('name'),
    family: t.exposeString('family'),
    relatives: t.field({
      type: ['Person'],
      args: { kind: t.arg({ type: Kind, required: true }) },
      resolve: (person, { kind }, { register }) => {
        if (kind === 'parent') return register.parentsOf(person.id);
        const children = register.childrenOf(person.id);
        return kind === 'child'
          ? children
          : children.flatMap((child) => register.childrenOf(child.id));
      },
    }),
  }),
});

builder.queryType({
  fields: (t) => ({
    people: t.field({
      type: ['Person'],
      args: { family: t.arg.string() },
      resolve: (_root, { family }, { register }) =>
        register
          .people()
          .filter((person) => family == null || person.family === family),
    }),
  }),
});

export const schema = builder.toSchema();
