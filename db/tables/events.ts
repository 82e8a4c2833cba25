import { index, integer, primaryKey, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { flag, id } from '../columns.ts';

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

/** Whom an event is about. Events stay when a person is removed, so `personId` is not a foreign key. */
export const eventPeople = sqliteTable(
  'event_people',
  {
    eventId: event(),
    personId: integer().notNull(),
    position: integer().notNull(),
    /** The event's story names them, so it can only be seen by those who may see them. */
    isNamed: flag(),
    /** A copy of the person's flag, which is still needed after they are removed. */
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
