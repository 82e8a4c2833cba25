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

const MoveInput = builder.inputType('MoveInput', {
  fields: (t) => ({
    person: t.id({ required: true }),
    house: t.id({ required: true }),
  }),
});

builder.mutationType({
  fields: (t) => ({
    move: t.field({
      type: 'MovePayload',
      args: { input: t.arg({ type: MoveInput, required: true }) },
      resolve: (_root, { input }, { register }) => {
        const person = register.person(Number(input.person));
        const house = register.house(Number(input.house));
        if (!person) return { ok: false, problem: 'There is no such person.' };
        if (!house) return { ok: false, problem: 'There is no such house.' };
        register.move(person.id, house.id);
        return { ok: true, person: register.person(person.id) };
      },
    }),
  }),
});

export const schema = builder.toSchema();
