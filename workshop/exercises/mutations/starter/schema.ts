// Move house.
//
// 1. Add `input MoveInput { person: ID!, house: ID! }`.
// 2. Add `Mutation.move(input: MoveInput!): MovePayload!`.
//    It calls register.move(personId, houseId). Then it returns `ok: true`,
//    and the `person` as they are after the move.
//    An ID arrives as a string, so convert it with Number().
// 3. If register.person(id) or register.house(id) is null, change nothing.
//    Return `ok: false`, and a `problem` in your own words.

import SchemaBuilder from '@pothos/core';
import type { Context, House, Person } from '#given/register.ts';

interface MovePayload {
  ok: boolean;
  problem?: string;
  person?: Person | null;
}

const builder = new SchemaBuilder<{
  Context: Context;
  DefaultFieldNullability: false;
  Objects: { House: House; Person: Person; MovePayload: MovePayload };
}>({ defaultFieldNullability: false });

builder.objectType('House', {
  fields: (t) => ({ id: t.exposeID('id') }),
});

builder.objectType('Person', {
  fields: (t) => ({
    name: t.exposeString('name'),
    residence: t.field({
      type: 'House',
      nullable: true,
      resolve: ({ houseId }, _args, { register }) =>
        houseId === null ? null : register.house(houseId),
    }),
  }),
});

builder.objectType('MovePayload', {
  fields: (t) => ({
    ok: t.exposeBoolean('ok'),
    problem: t.exposeString('problem', { nullable: true }),
    person: t.expose('person', { type: 'Person', nullable: true }),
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
