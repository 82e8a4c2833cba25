import { sql } from 'drizzle-orm';
import { statement } from '../../db/connection.ts';
import { events } from '../../db/tables.ts';
import type { Edit } from './mutations/journal.ts';
import type { Story } from './mutations/stories.ts';
import { idsOf } from './queries/batch.ts';
import { OWNER } from './queries/lists.ts';
import { IDS, loadByIds } from './queries/loaders.ts';
import { edgeOf, ownedPage, villagePage } from './queries/page.ts';
import type { PageArgs } from './queries/page-set.ts';
import type { Reader } from './queries/reader.ts';
import { EVENT, PERSON, type Person, type VillageEvent } from './queries/rows.ts';

const ALL = { name: 'events', kind: EVENT, newestFirst: true };
const OF_PERSON = {
  ...ALL,
  name: 'events of a person',
  where: sql`${events.id} in (select event_id from event_people where person_id = ${OWNER})`,
};

export const allEvents = (reader: Reader, args: PageArgs) => villagePage(reader, ALL, args);
export const eventsOf = (person: Person, args: PageArgs) => ownedPage(person, OF_PERSON, args);
export const eventEdge = (event: VillageEvent) => edgeOf(event, ALL);

const EDITS = statement(sql`select edits from events where id = ${sql.placeholder('id')}`);

/** The rows that an event wrote. They may be about private people, so they are for the clerk alone. */
export const editsOf = ({ id, batch }: VillageEvent): Edit[] =>
  JSON.parse(batch.reader.all<[string]>(EDITS, { id })[0]?.[0] ?? '[]');

export const storyOf = (event: VillageEvent): Story => JSON.parse(event.story);
export const isUndone = (event: VillageEvent) => !event.stands && storyOf(event).kind !== 'undo';

const PEOPLE_IN = statement(
  sql`select event_id, person_id from event_people where event_id in ${IDS} order by position`,
);

/** Those whom an event is about and who are still in the village, the main person first. */
export function peopleIn(event: VillageEvent): Person[] {
  const byEvent = event.batch.once('people', (batch, reader) => {
    const links = reader.all<[number, number]>(PEOPLE_IN, { ids: JSON.stringify(idsOf(batch)) });
    const people = loadByIds(
      reader,
      PERSON,
      links.map(([, personId]) => personId),
    );
    const found = new Map(batch.map(({ id }): [number, Person[]] => [id, []]));
    for (const [eventId, personId] of links) {
      const person = people.get(personId);
      if (person) found.get(eventId)?.push(person);
    }
    return found;
  });
  return byEvent.get(event.id) ?? [];
}
