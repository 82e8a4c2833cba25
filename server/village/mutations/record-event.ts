import { eq, sql } from 'drizzle-orm';
import { qb } from '../../../db/query-builder.ts';
import { eventFacts, eventPeople, events } from '../../../db/tables/events.ts';
import { PERSON } from '../entities/person.ts';
import { ENTITIES, referenceFields, targetOf } from '../entities/registry.ts';
import { idsOf } from '../queries/batch.ts';
import { existence } from './facts.ts';
import type { Story } from './stories.ts';
import type { Transaction } from './transaction.ts';

/** What a mutation says about itself, for the village's history. */
export interface NewEvent {
  story: Story;
  /** The ids of the people whom the story names, the main one first. */
  named?: number[];
  /** The ids of other people in whose history it belongs. */
  others?: number[];
  /** For an undo, the id of the event that it reverses. */
  undoes?: number;
}

const value = sql.placeholder;

const ADD_EVENT = qb
  .insert(events)
  .values({ at: value('at'), story: value('story'), edits: value('edits'), stands: value('stands') })
  .prepare();

const ADD_FACTS = qb
  .insert(eventFacts)
  .select(sql`select ${value('event')}, key, value from json_each(${value('facts')})`)
  .prepare();

// Someone who has been removed has no row in `people`, so their privacy comes from an earlier event or this one.
const ADD_PEOPLE = qb
  .insert(eventPeople)
  .select(sql`select ${value('event')}, value, key, key < ${value('named')}, coalesce(
    (select is_private from people where id = value),
    (select is_private from event_people where person_id = value limit 1),
    value in (select value from json_each(${value('removedInPrivate')})))
  from json_each(${value('people')})`)
  .prepare();

/** A row that must refer to a person is hidden with them (see db/public-view.ts), so its events must be too. */
const OWNER_FIELDS = ENTITIES.flatMap((entity) =>
  referenceFields(entity)
    .filter((field) => field.column.notNull && targetOf(field) === PERSON)
    .map(({ key }) => ({ entity, key })),
);

function ownersOfEditedRows(tx: Transaction): number[] {
  return OWNER_FIELDS.flatMap(({ entity, key }) =>
    tx.journal.edits
      .filter(({ table }) => table === entity.listName)
      .flatMap(({ id, before }) => [before, tx.load(entity.type, id)])
      .flatMap((row) => (row && Reflect.get(row, key)) ?? []),
  );
}

/** Adds an event for the journal's edits, and returns its id. */
export function recordEvent(tx: Transaction, { story, named = [], others = [] }: NewEvent): number {
  const { reader, facts, journal } = tx;
  const allNamed = new Set([...named, ...ownersOfEditedRows(tx)]);
  const people = [...new Set([...allNamed, ...others])];
  const personEdits = journal.edits.filter((edit) => edit.table === 'people');
  for (const id of people) facts.reliedOn(existence('people', id));
  for (const edit of journal.edits) facts.addFrom(edit);

  const { lastInsertRowid: event } = reader.run(ADD_EVENT, {
    at: new Date().toISOString(),
    story: JSON.stringify(story),
    edits: JSON.stringify(journal.edits),
    stands: story.kind !== 'undo',
  });
  reader.run(ADD_FACTS, { event, facts: JSON.stringify(Object.fromEntries(facts.all)) });
  reader.run(ADD_PEOPLE, {
    event,
    people: JSON.stringify(people),
    named: allNamed.size,
    removedInPrivate: JSON.stringify(idsOf(personEdits.filter(({ before }) => before?.isPrivate))),
  });
  for (const { id, before, after } of personEdits) {
    if (!before || !after || !('isPrivate' in after)) continue;
    reader.db
      .update(eventPeople)
      .set({ isPrivate: Boolean(after.isPrivate) })
      .where(eq(eventPeople.personId, id))
      .run();
  }
  return Number(event);
}
