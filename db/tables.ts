import { sql } from 'drizzle-orm';
import { index, integer, primaryKey, sqliteTable, text, uniqueIndex } from 'drizzle-orm/sqlite-core';

// Two kinds of column hold no facts of their own:
// - `…Key` is a name folded to lower case without accents, because SQLite itself folds only ASCII.
// - `…Sort` is never null and puts unknown values last, so that an index can serve the order and a
//   cursor can be compared with it.

/** Ids are never reused, so a link or a global id cannot come to mean someone else. */
const id = () => integer().primaryKey({ autoIncrement: true });
const flag = () => integer({ mode: 'boolean' }).notNull().default(false);

/** One row, about the village as a whole. */
export const settings = sqliteTable('settings', {
  id: integer().primaryKey(),
  name: text().notNull(),
  /** Goes up when the whole village is replaced, which tells a running server to start afresh. */
  edition: integer().notNull(),
});

export const streets = sqliteTable(
  'streets',
  {
    id: id(),
    name: text().notNull(),
    nameKey: text().notNull(),
    /** The street's place on the map, counted from 0. It stays put as others come and go. */
    plot: integer().notNull(),
  },
  (t) => [index('streets_by_name').on(t.nameKey), uniqueIndex('streets_by_plot').on(t.plot)],
);

export const houses = sqliteTable(
  'houses',
  {
    id: id(),
    streetId: integer()
      .notNull()
      .references(() => streets.id),
    number: integer(),
    /** What the door says, if it is more than the number: "12a", "Tŷ Gwyn". */
    name: text(),
    numberSort: integer().generatedAlwaysAs(sql`coalesce(number, 9999999999)`),
  },
  (t) => [index('houses_by_street').on(t.streetId, t.numberSort), index('houses_by_number').on(t.numberSort)],
);

export const SEXES = ['female', 'male', 'other'] as const;

export const people = sqliteTable(
  'people',
  {
    id: id(),
    name: text().notNull(),
    /** Empty for someone with no family name. */
    family: text().notNull(),
    sex: text({ enum: SEXES }),
    birthYear: integer(),
    deathYear: integer(),
    /** Apart from `deathYear`, since a death is often known when its year is not. */
    isDead: flag(),
    isPrivate: flag(),
    houseId: integer().references(() => houses.id),
    /** Where someone who has died last lived. */
    lastHouseId: integer().references(() => houses.id),
    nameKey: text().notNull(),
    familyKey: text().notNull(),
    familySort: text().generatedAlwaysAs(sql`iif(family_key = '', char(1114111), family_key)`),
    oldestSort: integer().generatedAlwaysAs(sql`coalesce(birth_year, 9999999999)`),
    youngestSort: integer().generatedAlwaysAs(sql`coalesce(-birth_year, 9999999999)`),
  },
  // A page is quick in a town of any size when an index already holds its order, or holds it within
  // one family. Ties always go by ascending id, so a descending order needs an index of its own.
  // A column after the id lets a page pass over those who do not match without fetching their rows.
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
  ],
);

/**
 * How many people there are of each sort, so that counting a town need not walk it. Triggers on
 * `people` keep it right. Its columns are named as that table's, so one condition suits both.
 */
export const headcounts = sqliteTable(
  'headcounts',
  {
    id: integer().primaryKey(),
    familySort: text().notNull(),
    family: text().notNull(),
    /** Empty where it is unknown, since a unique index takes no two nulls for the same. */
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

const person = () =>
  integer()
    .notNull()
    .references(() => people.id);

/** A row for each parent of each child. Adoption can make that more than two. */
export const parentage = sqliteTable(
  'parentage',
  { id: id(), childId: person(), parentId: person() },
  (t) => [
    uniqueIndex('parentage_by_child').on(t.childId, t.parentId),
    index('parentage_by_parent').on(t.parentId, t.childId),
  ],
);

export const ENDINGS = ['divorce', 'death'] as const;

export const marriages = sqliteTable(
  'marriages',
  {
    id: id(),
    firstId: person(),
    secondId: person(),
    year: integer(),
    endedBy: text({ enum: ENDINGS }),
    endYear: integer(),
  },
  (t) => [index('marriages_by_first').on(t.firstId), index('marriages_by_second').on(t.secondId)],
);

export const events = sqliteTable('events', {
  id: id(),
  at: text().notNull(),
  /** JSON: what happened, with names as they were then. */
  story: text().notNull(),
  /** JSON: the rows that were written, before and after, which is all that undoing needs. */
  edits: text().notNull(),
  /** False once the event is undone, and for an undo itself. */
  stands: integer({ mode: 'boolean' }).notNull(),
});

const event = () =>
  integer()
    .notNull()
    .references(() => events.id);

/** Whom an event is about. History outlives a removed person, so `personId` is no foreign key. */
export const eventPeople = sqliteTable(
  'event_people',
  {
    eventId: event(),
    personId: integer().notNull(),
    position: integer().notNull(),
    /** The event's story names them, so it can only be seen by those who may see them. */
    isNamed: flag(),
    /** A copy of the person's flag, which must outlive them too. */
    isPrivate: flag(),
  },
  (t) => [
    primaryKey({ columns: [t.eventId, t.personId] }),
    index('event_people_by_person').on(t.personId, t.eventId),
  ],
);

/** The facts that an event changed or relied on, from which undo works out what depends on what. */
export const eventFacts = sqliteTable(
  'event_facts',
  { eventId: event(), fact: text().notNull(), isChanged: flag() },
  (t) => [primaryKey({ columns: [t.eventId, t.fact] }), index('event_facts_by_fact').on(t.fact, t.eventId)],
);
