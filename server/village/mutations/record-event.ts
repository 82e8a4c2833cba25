import { sql } from 'drizzle-orm';
import { statement } from '../../../db/connection.ts';
import { existence, type Facts } from './facts.ts';
import type { Journal } from './journal.ts';
import type { Story } from './stories.ts';

/** What a change says of itself, for the village's history. */
export interface NewEvent {
  story: Story;
  /** The ids of the people whom the story names, the main one first. */
  named?: number[];
  /** The ids of others in whose history it belongs. */
  others?: number[];
}

const value = sql.placeholder;

const ADD_EVENT = statement(sql`
  insert into events (at, story, edits, stands)
  values (${value('at')}, ${value('story')}, ${value('edits')}, ${value('stands')})`);

const ADD_PEOPLE = statement(sql`
  insert into event_people (event_id, person_id, position, is_named, is_private)
  select ${value('event')}, value, key, key < ${value('named')}, coalesce(
    (select is_private from people where id = value),
    (select is_private from event_people where person_id = value limit 1),
    value in (select value from json_each(${value('removedInPrivate')})))
  from json_each(${value('people')})`);

const ADD_FACTS = statement(sql`
  insert into event_facts (event_id, fact, is_changed)
  select ${value('event')}, key, value from json_each(${value('facts')})`);

const COPY_PRIVACY = statement(
  sql`update event_people set is_private = ${value('isPrivate')} where person_id = ${value('person')}`,
);

/** Adds an event for the journal's edits, and returns its id. */
export function recordEvent(
  journal: Journal,
  facts: Facts,
  { story, named = [], others = [] }: NewEvent,
): number {
  const people = [...new Set([...named, ...others])];
  const personEdits = journal.edits.filter((edit) => edit.table === 'people');
  for (const id of people) facts.reliedOn(existence('people', id));
  for (const edit of journal.edits) facts.addFrom(edit);

  const event = journal.run(ADD_EVENT, {
    at: new Date().toISOString(),
    story: JSON.stringify(story),
    edits: JSON.stringify(journal.edits),
    stands: Number(story.kind !== 'undo'),
  });
  journal.run(ADD_FACTS, { event, facts: JSON.stringify(Object.fromEntries(facts.all)) });
  journal.run(ADD_PEOPLE, {
    event,
    people: JSON.stringify(people),
    named: new Set(named).size,
    removedInPrivate: JSON.stringify(
      personEdits.filter((edit) => edit.before?.isPrivate).map((edit) => edit.id),
    ),
  });
  for (const { id, before, after } of personEdits) {
    if (before && after && 'isPrivate' in after)
      journal.run(COPY_PRIVACY, { person: id, isPrivate: Number(after.isPrivate) });
  }
  return event;
}
