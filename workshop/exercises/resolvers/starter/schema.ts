// Join streets, houses and people. Add four fields, each with a resolver.
//
// 1. Person.fullName: String!
//    The name, a space, and the family name: "Nia Evans".
// 2. Street.houses: [House!]!
//    Use register.housesOn(street.id).
// 3. House.street: Street!
//    Use register.streetOf(house).
// 4. Person.residence: House
//    Use register.house(person.houseId). For someone with no home,
//    houseId is null, and the field is null too.

import SchemaBuilder from '@pothos/core';
import type { Context, House, Person, Street } from '#given/register.ts';

const builder = new SchemaBuilder<{
  Context: Context;
  DefaultFieldNullability: false;
  Objects: { Street: Street; House: House; Person: Person };
}>({ defaultFieldNullability: false });

builder.objectType('Street', {
  fields: (t) => ({
    name: t.exposeString('name'),
  }),
});

builder.objectType('House', {
  fields: (t) => ({
    number: t.exposeInt('number', { nullable: true }),
  }),
});

builder.objectType('Person', {
  fields: (t) => ({
    name: t.exposeString('name'),
  }),
});

builder.queryType({
  fields: (t) => ({
    streets: t.field({
      type: ['Street'],
      resolve: (_root, _args, { register }) => register.streets(),
    }),
    people: t.field({
      type: ['Person'],
      resolve: (_root, _args, { register }) => register.people(),
    }),
  }),
});

export const schema = builder.toSchema();
