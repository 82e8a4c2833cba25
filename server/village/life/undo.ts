import { sql } from 'drizzle-orm';
import { statement } from '../../../db/connection.ts';
import { peopleIn, storyOf } from '../history.ts';
import { present } from '../reading/kinds.ts';
import type { Visit } from '../village.ts';
import { makeChange } from './change.ts';
import { latestDependant } from './facts.ts';
import type { Edit } from './journal.ts';
import { keepingLineage } from './lineage.ts';
import { reasons } from './reasons.ts';
import { summary } from './stories.ts';

const EVENT = sql.placeholder('event');
const EDITS = statement(
  sql`select edits, exists (select 1 from events where id > ${EVENT} and stands) from events where id = ${EVENT}`,
);
const PEOPLE = statement(
  sql`select person_id, is_named from event_people where event_id = ${EVENT} order by position`,
);
const STRIKE_OUT = statement(sql`update events set stands = false where id = ${EVENT}`);

/** Takes an event back by reversing its writes, last first. The undo is an event in its turn. */
export function undo(visit: Visit, input: { event: string }) {
  const outcome = makeChange(visit, (change) => {
    const { reader, journal, objections } = change;
    const event = change.find('Event', 'event', input.event);
    const undone = storyOf(event);
    if (!event.stands)
      objections.refuse('event', undone.kind === 'undo' ? reasons.undoOfUndo : reasons.alreadyUndone);
    const later = change.now('Event', latestDependant(reader, event.id));
    if (later) objections.refuse('event', reasons.dependedOn(summary(storyOf(later))));

    const [json, othersFollow] = present(reader.all<[string, 0 | 1]>(EDITS, { event: event.id })[0]);
    const edits: Edit[] = JSON.parse(json);
    const reverse = () => {
      for (const edit of edits.toReversed()) journal.reverse(edit);
    };
    // Giving someone back a parent is safe by itself, but later events may have joined the two lines.
    const children = edits.flatMap(({ table, before }) =>
      table === 'parentage' && before ? [Number(before.childId)] : [],
    );
    if (othersFollow && children.length > 0) keepingLineage(change, 'event', children, reverse);
    else reverse();
    journal.run(STRIKE_OUT, { event: event.id });

    const people = reader.all<[number, 0 | 1]>(PEOPLE, { event: event.id });
    return {
      story: { kind: 'undo', undone },
      named: people.filter(([, isNamed]) => isNamed).map(([id]) => id),
      others: people.map(([id]) => id),
      result: { undone: change.now('Event', event.id) },
    };
  });
  return { ...outcome, people: peopleIn(present(outcome.event)) };
}
