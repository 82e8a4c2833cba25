import { sql } from 'drizzle-orm';
import { index, integer, sqliteTable, text, uniqueIndex } from 'drizzle-orm/sqlite-core';
import { flag, id } from '../columns.ts';
import { houses } from './houses.ts';

export const SEXES = ['female', 'male', 'other'] as const;

export const people = sqliteTable(
  'people',
  {
    id: id(),
    name: text().notNull(),
    /** Empty for someone with no family name. */
    family: text().notNull(),
    suffix: text(),
    surnameFirst: flag(),
    sex: text({ enum: SEXES }),
    birthYear: integer(),
    /** Null unless the month is known. The year beside each date is always that date's year. */
    birthDate: text(),
    deathYear: integer(),
    deathDate: text(),
    birthplace: text(),
    occupation: text(),
    notes: text('clerk_notes'),
    /** Separate from `deathYear`, since a death is often known when its year is not. */
    isDead: flag(),
    isPrivate: flag(),
    houseId: integer().references(() => houses.id),
    /** Where someone who has died last lived. */
    lastHouseId: integer().references(() => houses.id),
    nameKey: text().notNull(),
    familyKey: text().notNull(),
    birthplaceKey: text(),
    occupationKey: text(),
    familySort: text().generatedAlwaysAs(sql`iif(family_key = '', char(1114111), family_key)`),
    oldestSort: integer().generatedAlwaysAs(sql`coalesce(birth_year, 9999999999)`),
    youngestSort: integer().generatedAlwaysAs(sql`coalesce(-birth_year, 9999999999)`),
  },
  // A page is quick in a town of any size if an index holds its order, overall or within one family.
  // Ties always go by ascending id, so a descending order needs an index of its own.
  // A column after the id lets SQLite test a filter on the index alone, without reading the row.
  (t) => [
    index('people_by_house').on(t.houseId),
    index('people_with_no_house').on(t.houseId, t.isDead).where(sql`house_id is null`),
    index('people_by_last_house').on(t.lastHouseId).where(sql`last_house_id is not null`),
    index('people_by_name').on(t.nameKey),
    index('people_by_name_desc').on(sql`name_key desc`),
    index('people_by_name_family').on(t.nameKey, t.familySort, t.id, t.birthYear),
    index('people_by_oldest').on(t.oldestSort, t.id, t.isDead),
    index('people_by_youngest').on(t.youngestSort, t.id, t.isDead),
    index('people_by_family').on(t.familySort),
    index('people_by_family_name').on(t.familySort, t.nameKey, t.id, t.birthYear),
    index('people_by_family_name_desc').on(t.familySort, sql`name_key desc`),
    index('people_by_family_oldest').on(t.familySort, t.oldestSort),
    index('people_by_family_youngest').on(t.familySort, t.youngestSort),
    index('people_by_family_desc').on(sql`family_key desc`),
    index('people_by_family_desc_name').on(sql`family_key desc`, t.nameKey),
    index('people_by_birthplace').on(t.birthplaceKey).where(sql`birthplace_key is not null`),
    index('people_by_occupation').on(t.occupationKey).where(sql`occupation_key is not null`),
  ],
);

/**
 * How many people there are in each group, so that a count need not scan `people`. Triggers keep it
 * up to date. Its columns have the same names as in `people`, so one condition works on both.
 */
export const headcounts = sqliteTable(
  'headcounts',
  {
    id: integer().primaryKey(),
    familySort: text().notNull(),
    family: text().notNull(),
    /** Empty where it is unknown, because a unique index treats every null as different. */
    sex: text().notNull(),
    isDead: flag(),
    isPrivate: flag(),
    isHoused: flag(),
    /** Says only whether there is a house: null if there is none. */
    houseId: integer().generatedAlwaysAs(sql`nullif(is_housed, 0)`),
    headcount: integer().notNull(),
  },
  (t) => [
    uniqueIndex('headcounts_by_sort').on(t.familySort, t.family, t.sex, t.isDead, t.isPrivate, t.isHoused),
  ],
);
