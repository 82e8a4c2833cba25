import type { InputFieldMap, InputObjectRef } from '@pothos/core';
import { HOUSE } from '../village/entities/house.ts';
import { PERSON } from '../village/entities/person.ts';
import type { AnyEntity } from '../village/entities/registry.ts';
import { STREET } from '../village/entities/street.ts';
import { builder, type InputBuilder, type SchemaTypes } from './builder.ts';
import { filterFields } from './fields.ts';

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

/** Filters refer to each other in circles, so their fields are left out of this type. */
type FilterType = InputObjectRef<SchemaTypes, object>;

/** An entity's filter: its ids, its plain fields, any `custom` fields, and `and`, `or` and `not`. */
export function filterType(entity: AnyEntity, custom?: (t: InputBuilder) => InputFieldMap): FilterType {
  const self: FilterType = builder.inputRef<object, false>(`${entity.type}Filter`);
  builder.inputType(self, {
    description: `Picks ${entity.listName}. Every field that you give must match; one that is null is ignored.`,
    fields: (t) => ({
      id: t.field({ type: IdFilter, description: 'By global id.' }),
      databaseId: t.field({ type: IntFilter, description: 'By `databaseId`.' }),
      ...filterFields(t, entity),
      ...custom?.(t),
      and: t.field({ type: [self], description: 'All of these match.' }),
      or: t.field({ type: [self], description: 'At least one of these matches.' }),
      not: t.field({
        type: self,
        description: 'All that this filter leaves out, including those with unknown values.',
      }),
    }),
  });
  return self;
}

export const StreetFilterType: FilterType = filterType(STREET, (t) => ({
  plot: t.field({ type: IntFilter, description: 'By place on the map.' }),
  houses: t.field({ type: HouseFilterType, description: 'At least one of its houses matches.' }),
}));

export const HouseFilterType: FilterType = filterType(HOUSE, (t) => ({
  number: t.field({ type: IntFilter, description: 'By the number on the door.' }),
  residents: t.field({
    type: PersonFilterType,
    description: 'At least one resident matches. Empty houses are `not: {residents: {}}`.',
  }),
}));

export const PersonFilterType: FilterType = filterType(PERSON, (t) => ({
  name: t.field({ type: StringFilter, description: 'By given name.' }),
  family: t.field({ type: StringFilter, description: 'By family name.' }),
  search: t.string({ description: 'Their `fullName` contains this, ignoring case and accents.' }),
  deathYear: t.field({ type: IntFilter, description: 'By year of death.' }),
  isLiving: t.boolean({ description: 'Is living; or, if false, has died.' }),
  isMarried: t.boolean({ description: 'Has a spouse now; or, if false, has none.' }),
  residence: t.field({
    type: HouseFilterType,
    description: 'Lives in a house that matches. Those with no home are `not: {residence: {}}`.',
  }),
}));
