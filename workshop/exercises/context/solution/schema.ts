// Keep private people private.
// The context has a `viewer`, which is 'clerk' or 'visitor'.
//
// 1. Add `Query.canEdit: Boolean!`, which is true only for the clerk.
// 2. The clerk sees everyone. A visitor must not see a person whose row has
//    `isPrivate`, through any field. Leave such a person out of lists.
//    Where a field gives one person, return null.

import SchemaBuilder from '@pothos/core';
import type { Context, House, Person } from '#given/register.ts';

const builder = new SchemaBuilder<{
  Context: Context;
  DefaultFieldNullability: false;
  Objects: { House: House; Person: Person };
}>({ defaultFieldNullability: false });

const maySee = ({ viewer }: Context, person: Person) =>
  viewer === 'clerk' || !person.isPrivate;

builder.objectType('Person', {
  fields: (t) => ({ name: t.exposeString('name') }),
});

builder.objectType('House', {
  fields: (t) => ({
    residents: t.field({
      type: ['Person'],
      resolve: (house, _args, context) =>
        context.register
          .residentsOf(house.id)
          .filter((person) => maySee(context, person)),
    }),
  }),
});

builder.queryType({
  fields: (t) => ({
    canEdit: t.boolean({
      resolve: (_root, _args, { viewer }) => viewer === 'clerk',
    }),
    houses: t.field({
      type: ['House'],
      resolve: (_root, _args, context) => context.register.houses(),
    }),
    people: t.field({
      type: ['Person'],
      resolve: (_root, _args, context) =>
        context.register.people().filter((person) => maySee(context, person)),
    }),
    person: t.field({
      type: 'Person',
      nullable: true,
      args: { id: t.arg.int({ required: true }) },
      resolve: (_root, { id }, context) => {
        const person = context.register.person(id);
        return person && maySee(context, person) ? person : null;
      },
    }),
  }),
});

export const schema = builder.toSchema();
