import type { InputObjectRef } from '@pothos/core';
import type { Direction, HouseOrder, Order, PersonOrder, StreetOrder } from '../village/queries/orders.ts';
import { builder, type SchemaTypes } from './builder.ts';
import { pageArgs } from './connection.ts';
import { HouseFilterType, PersonFilterType, StreetFilterType } from './filters.ts';
import { describedValues } from './shared.ts';

// Every list of one type takes the same arguments, at the root or nested.

const DirectionType = builder.enumType('Direction', {
  description: 'Which way to sort. Unknown values come last either way.',
  values: describedValues<Direction>({ asc: 'Lowest, or A, first.', desc: 'Highest, or Z, first.' }),
});

export function orderType<Field extends string>(name: string, fields: Record<Field, string>) {
  const FieldType = builder.enumType(`${name}OrderField`, {
    description: `What a ${name.toLowerCase()} can be sorted by. Text is sorted without regard to case or accents.`,
    values: describedValues<string>(fields),
  });
  return builder.inputType(`${name}Order`, {
    description: 'One key to sort by.',
    fields: (t) => ({
      field: t.field({ type: FieldType, required: true, description: 'What to sort by.' }),
      direction: t.field({ type: DirectionType, defaultValue: 'asc', description: 'Which way.' }),
    }),
  }) as InputObjectRef<SchemaTypes, Order<Field>>;
}

export function listArgs<Filter, Key>(
  filter: InputObjectRef<SchemaTypes, Filter>,
  order: InputObjectRef<SchemaTypes, Key>,
) {
  return builder.args((t) => ({
    ...pageArgs,
    filter: t.field({ type: filter, required: false, description: 'Keep only those that match.' }),
    orderBy: t.field({
      type: [order],
      required: false,
      description: 'Keys to sort by, the main one first. Remaining ties go by `databaseId`.',
    }),
  }));
}

export const streetArgs = listArgs(
  StreetFilterType,
  orderType<StreetOrder['field']>('Street', { name: 'Its name.' }),
);

export const houseArgs = listArgs(
  HouseFilterType,
  orderType<HouseOrder['field']>('House', {
    number: 'The number on the door.',
    street: 'The name of its street.',
  }),
);

export const personArgs = listArgs(
  PersonFilterType,
  orderType<PersonOrder['field']>('Person', {
    name: 'Given name.',
    family: 'Family name. Those with none come last.',
    birthYear: 'Year of birth.',
  }),
);

export const yearArgs = builder.args((t) => ({
  year: t.int({ description: 'A year to answer for, such as 1851. Leave it out for now.' }),
}));
