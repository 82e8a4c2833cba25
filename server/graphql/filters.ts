import type { InputFieldMap, InputObjectRef } from '@pothos/core';
import type { HouseFilter, PersonFilter, StreetFilter } from '../village/queries/filters.ts';
import { builder, type SchemaTypes } from './builder.ts';
import { SexType } from './enums.ts';

const StringFilter = builder.inputType('StringFilter', {
  description:
    'Tests on text, all of which must hold. Those that start with "i" ignore case and accents. No character is a wildcard.',
  fields: (t) => ({
    exact: t.string({ description: 'Is exactly this.' }),
    iexact: t.string({ description: 'Is this: "sian" matches Siân.' }),
    contains: t.string({ description: 'Contains exactly this.' }),
    icontains: t.string({ description: 'Contains this.' }),
    istartswith: t.string({ description: 'Starts with this.' }),
    in: t.stringList({ description: 'Is exactly one of these. An empty list matches nothing.' }),
  }),
});

const IntFilter = builder.inputType('IntFilter', {
  description: 'Tests on a number, all of which must hold. An unknown number passes only `isNull: true`.',
  fields: (t) => ({
    exact: t.int({ description: 'Is this.' }),
    in: t.intList({ description: 'Is one of these. An empty list matches nothing.' }),
    gt: t.int({ description: 'Is greater than this.' }),
    gte: t.int({ description: 'Is at least this.' }),
    lt: t.int({ description: 'Is less than this.' }),
    lte: t.int({ description: 'Is at most this.' }),
    isNull: t.boolean({ description: 'Is unknown; or, if false, is known.' }),
  }),
});

const IdFilter = builder.inputType('IdFilter', {
  description: 'Tests on a global id. One that is malformed, or of another type, is an error.',
  fields: (t) => ({
    exact: t.id({ description: 'Is this id.' }),
    in: t.idList({ description: 'Is one of these. An empty list matches nothing.' }),
  }),
});

export const StreetFilterType = builder.inputRef<StreetFilter, false>('StreetFilter');
export const HouseFilterType = builder.inputRef<HouseFilter, false>('HouseFilter');
export const PersonFilterType = builder.inputRef<PersonFilter, false>('PersonFilter');

/** Gives a filter its own fields, and those that every filter has. */
function implement<Filter>(
  type: InputObjectRef<SchemaTypes, Filter>,
  things: string,
  fields: (t: PothosSchemaTypes.InputFieldBuilder<SchemaTypes, 'InputObject'>) => InputFieldMap,
) {
  const self = type as InputObjectRef<SchemaTypes, object>;
  builder.inputType(self, {
    description: `Picks ${things}. Every field that you give must match; one that is null is ignored.`,
    fields: (t) => ({
      id: t.field({ type: IdFilter, description: 'By global id.' }),
      databaseId: t.field({ type: IntFilter, description: 'By `databaseId`.' }),
      ...fields(t),
      and: t.field({ type: [self], description: 'All of these match.' }),
      or: t.field({ type: [self], description: 'At least one of these matches.' }),
      not: t.field({
        type: self,
        description: 'Exactly those whom this leaves out, unknown values included.',
      }),
    }),
  });
}

implement(StreetFilterType, 'streets', (t) => ({
  name: t.field({ type: StringFilter, description: 'By name.' }),
  plot: t.field({ type: IntFilter, description: 'By place on the map.' }),
  houses: t.field({ type: HouseFilterType, description: 'At least one of its houses matches.' }),
}));

implement(HouseFilterType, 'houses', (t) => ({
  number: t.field({ type: IntFilter, description: 'By the number on the door.' }),
  street: t.field({ type: StreetFilterType, description: 'Its street matches.' }),
  residents: t.field({
    type: PersonFilterType,
    description: 'At least one resident matches. Empty houses are `not: {residents: {}}`.',
  }),
}));

implement(PersonFilterType, 'people', (t) => ({
  name: t.field({ type: StringFilter, description: 'By given name.' }),
  family: t.field({ type: StringFilter, description: 'By family name.' }),
  sex: t.field({ type: SexType, description: 'Is recorded as this sex.' }),
  birthYear: t.field({ type: IntFilter, description: 'By year of birth.' }),
  deathYear: t.field({ type: IntFilter, description: 'By year of death.' }),
  isLiving: t.boolean({ description: 'Is living; or, if false, has died.' }),
  isMarried: t.boolean({ description: 'Has a spouse now; or, if false, has none.' }),
  residence: t.field({
    type: HouseFilterType,
    description: 'Lives in a house that matches. Those with no home are `not: {residence: {}}`.',
  }),
}));
