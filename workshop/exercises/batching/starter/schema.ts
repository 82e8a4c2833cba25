// Fix an N+1. The query `{ houses { residents { name } } }` runs one SQL
// statement for the houses, and then one more for each house.
// Make it run two in total, however many houses there are.
//
// 1. Make a DataLoader in createContext, which is called once per request.
//    register.residentsOfAll(houseIds) reads the residents of many houses
//    in one statement. Each person has a `houseId`.
// 2. Use that loader in the resolver of House.residents.

import SchemaBuilder from '@pothos/core';
import DataLoader from 'dataloader';
import type { Context, House, Person } from '#given/register.ts';

export function createContext({ register }: Context) {
  return { register };
}

const builder = new SchemaBuilder<{
  Context: ReturnType<typeof createContext>;
  DefaultFieldNullability: false;
  Objects: { House: House; Person: Person };
}>({ defaultFieldNullability: false });

builder.objectType('Person', {
  fields: (t) => ({ name: t.exposeString('name') }),
});

builder.objectType('House', {
  fields: (t) => ({
    id: t.exposeID('id'),
    residents: t.field({
      type: ['Person'],
      resolve: (house, _args, { register }) => register.residentsOf(house.id),
    }),
  }),
});

builder.queryType({
  fields: (t) => ({
    houses: t.field({
      type: ['House'],
      args: { street: t.arg.int() },
      resolve: (_root, { street }, { register }) =>
        street ? register.housesOn(street) : register.houses(),
    }),
  }),
});

export const schema = builder.toSchema();
