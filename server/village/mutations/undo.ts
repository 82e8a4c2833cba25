import { sql } from 'drizzle-orm';
import { statement } from '../../../db/connection.ts';
import { peopleIn, storyOf } from '../history.ts';
import { required } from '../queries/loaders.ts';
import type { Context } from '../village.ts';
import { latestDependant } from './facts.ts';
import type { Edit } from './journal.ts';
import { keepingLineage } from './lineage.ts';
import { reasons } from './reasons.ts';
import { summary } from './stories.ts';
import { runMutation } from './transaction.ts';

const EVENT = sql.placeholder('event');
const EDITS = statement(
  sql`select edits, exists (select 1 from events where id > ${EVENT} and stands) from events where id = ${EVENT}`,
);
const PEOPLE = statement(
  sql`select person_id, is_named from event_people where event_id = ${EVENT} order by position`,
);
const STRIKE_OUT = statement(sql`update events set stands = false where id = ${EVENT}`);

/** Takes an event back by reversing its writes, last first. The undo is an event in its turn. */
export function undo(context: Context, input: { event: string }) {
  const outcome = runMutation(context, (tx) => {
    const { reader, journal, errors } = tx;
    const event = tx.find('Event', 'event', input.event);
    const undone = storyOf(event);
    if (!event.stands)
      errors.refuse('event', undone.kind === 'undo' ? reasons.undoOfUndo : reasons.alreadyUndone);
    const later = tx.load('Event', latestDependant(reader, event.id));
    if (later) errors.refuse('event', reasons.dependedOn(summary(storyOf(later))));

    const [json, othersFollow] = required(reader.all<[string, 0 | 1]>(EDITS, { event: event.id })[0]);
    const edits: Edit[] = JSON.parse(json);
    const reverse = () => {
      for (const edit of edits.toReversed()) journal.reverse(edit);
    };
    // Giving someone back a parent is safe by itself, but later events may have joined the two lines.
    const children = edits.flatMap(({ table, before }) =>
      table === 'parentage' && before ? [Number(before.childId)] : [],
    );
    if (othersFollow && children.length > 0) keepingLineage(tx, 'event', children, reverse);
    else reverse();
    journal.run(STRIKE_OUT, { event: event.id });

    const people = reader.all<[number, 0 | 1]>(PEOPLE, { event: event.id });
    return {
      story: { kind: 'undo', undone },
      named: people.filter(([, isNamed]) => isNamed).map(([id]) => id),
      others: people.map(([id]) => id),
      result: { undone: tx.load('Event', event.id) },
    };
  });
  return { ...outcome, people: peopleIn(required(outcome.event)) };
}
