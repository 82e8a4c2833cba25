import { eq, not, type SQL, sql } from 'drizzle-orm';
import type { SQLiteColumn } from 'drizzle-orm/sqlite-core';
import { houses, people, streets } from '../../../db/tables.ts';
import {
  type Condition,
  filter,
  type IdFilter,
  type IntFilter,
  idLookups,
  intLookups,
  isEmpty,
  LAST_CHARACTER,
  type Logic,
  type StringFilter,
  stringLookups,
} from './lookups.ts';
import { spouseIds } from './relationships.ts';
import type { Sex } from './rows.ts';

interface NodeFilter<Filter> extends Logic<Filter> {
  id?: IdFilter | null;
  databaseId?: IntFilter | null;
}

export interface StreetFilter extends NodeFilter<StreetFilter> {
  name?: StringFilter | null;
  plot?: IntFilter | null;
  houses?: HouseFilter | null;
}

export interface HouseFilter extends NodeFilter<HouseFilter> {
  number?: IntFilter | null;
  street?: StreetFilter | null;
  residents?: PersonFilter | null;
}

export interface PersonFilter extends NodeFilter<PersonFilter> {
  name?: StringFilter | null;
  family?: StringFilter | null;
  sex?: Sex | null;
  birthYear?: IntFilter | null;
  deathYear?: IntFilter | null;
  isLiving?: boolean | null;
  isMarried?: boolean | null;
  residence?: HouseFilter | null;
}

/**
 * Crosses a relation. The subquery stands alone, so SQLite runs it once however deep it lies, and can
 * work back from the few rows that it finds. An empty filter would find them all, so is asked by the row.
 */
function across<Filter extends object>(
  here: SQLiteColumn,
  there: SQLiteColumn,
  matches: Condition<Filter>,
  inner: Filter,
): SQL {
  if (!isEmpty(inner)) return sql`${here} in (select ${there} from ${there.table} where ${matches(inner)})`;
  return there.primary
    ? sql`+${here} is not null`
    : sql`exists (select 1 from ${there.table} where ${there} = ${here})`;
}

export const streetMatches: Condition<StreetFilter> = filter<StreetFilter>(streets.id, {
  id: idLookups(streets.id, 'Street'),
  databaseId: intLookups(streets.id),
  name: stringLookups(streets.name, streets.nameKey),
  plot: intLookups(streets.plot),
  houses: (inner) => across(streets.id, houses.streetId, houseMatches, inner),
});

export const houseMatches: Condition<HouseFilter> = filter<HouseFilter>(houses.id, {
  id: idLookups(houses.id, 'House'),
  databaseId: intLookups(houses.id),
  number: intLookups(houses.number),
  street: (inner) => across(houses.streetId, streets.id, streetMatches, inner),
  residents: (inner) => across(houses.id, people.houseId, personMatches, inner),
});

const IS_MARRIED = sql`(not ${people.isDead} and exists (${spouseIds(people.id)}))`;

export const personMatches: Condition<PersonFilter> = filter<PersonFilter>(people.id, {
  id: idLookups(people.id, 'Person'),
  databaseId: intLookups(people.id),
  name: stringLookups(people.name, people.nameKey),
  family: stringLookups(people.family, people.familySort, LAST_CHARACTER),
  sex: (sex) => eq(people.sex, sex),
  birthYear: intLookups(people.birthYear),
  deathYear: intLookups(people.deathYear),
  isLiving: (isLiving) => eq(people.isDead, !isLiving),
  isMarried: (isMarried) => (isMarried ? IS_MARRIED : not(IS_MARRIED)),
  residence: (inner) => across(people.houseId, houses.id, houseMatches, inner),
});
