// Ask for one kind of relative.
//
// 1. Add an enum called Kind, whose values are parent, child and grandchild.
// 2. Add `Person.relatives(kind: Kind!): [Person!]!`.
//    You have register.parentsOf(personId) and register.childrenOf(personId).
// 3. Give Query.people an optional argument, `family: String`. With it, give only the people who
//    have exactly that family name. Without it, or with null, give everyone.

import SchemaBuilder from '@pothos/core';
import type { Context, Person } from '#given/register.ts';

const builder = new SchemaBuilder<{
  Context: Context;
  DefaultFieldNullability: false;
  Objects: { Person: Person };
}>({ defaultFieldNullability: false });

const Kind = builder.enumType('Kind', { values: ['parent', 'child', 'grandchild'] });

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
        return kind === 'child' ? children : children.flatMap((child) => register.childrenOf(child.id));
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
        register.people().filter((person) => family == null || person.family === family),
    }),
  }),
});

export const schema = builder.toSchema();
