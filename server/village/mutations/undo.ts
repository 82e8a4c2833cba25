import { and, eq, gt } from 'drizzle-orm';
import { eventPeople, events } from '../../../db/tables/events.ts';
import { editsOf, peopleIn, storyOf } from '../history.ts';
import { latestDependant } from './facts.ts';
import { withLineageCheck } from './lineage.ts';
import { reasons } from './reasons.ts';
import { summary } from './stories.ts';
import { transactional } from './transaction.ts';

/** Reverses an event's writes, last first. The undo is recorded as an event too. */
export const undo = transactional((tx, input: { event: string }) => {
  const { reader, journal, errors } = tx;
  const { db } = reader;
  const event = tx.find('Event', 'event', input.event);
  const undone = storyOf(event);
  if (!event.stands)
    errors.refuse('event', undone.kind === 'undo' ? reasons.undoOfUndo : reasons.alreadyUndone);
  const later = tx.load('Event', latestDependant(reader, event.id));
  if (later) errors.refuse('event', reasons.dependedOn(summary(storyOf(later))));

  const edits = editsOf(event);
  const reverse = () => {
    for (const edit of edits.toReversed()) journal.reverse(edit);
  };
  // Giving someone back a parent is safe, unless later events have joined the two families.
  const children = edits.flatMap(({ table, before }) =>
    table === 'parentage' && before ? [Number(before.childId)] : [],
  );
  const laterEvent = db
    .select({ id: events.id })
    .from(events)
    .where(and(gt(events.id, event.id), eq(events.stands, true)))
    .limit(1);
  if (children.length > 0 && laterEvent.get()) withLineageCheck(tx, 'event', children, reverse);
  else reverse();
  db.update(events).set({ stands: false }).where(eq(events.id, event.id)).run();

  const people = db
    .select()
    .from(eventPeople)
    .where(eq(eventPeople.eventId, event.id))
    .orderBy(eventPeople.position)
    .all();
  return {
    story: { kind: 'undo', undone },
    undoes: event.id,
    named: people.filter(({ isNamed }) => isNamed).map(({ personId }) => personId),
    others: people.map(({ personId }) => personId),
    result: { undone: tx.load('Event', event.id), people: peopleIn(event) },
  };
});
