import { eq, inArray, sql } from 'drizzle-orm';
import { qb } from '../../db/query-builder.ts';
import { eventPeople, events } from '../../db/tables/events.ts';
import { EVENT, type VillageEvent } from './entities/event.ts';
import { PERSON, type Person } from './entities/person.ts';
import type { Edit } from './mutations/journal.ts';
import type { Story } from './mutations/stories.ts';
import { idsOf } from './queries/batch.ts';
import { OWNER } from './queries/lists.ts';
import { IDS, loadByIds } from './queries/loaders.ts';
import { edgeOf, ownedPage, rootPage } from './queries/page.ts';
import type { PageArgs } from './queries/page-set.ts';
import type { Reader } from './queries/reader.ts';

const ALL = { name: 'events', loader: EVENT, newestFirst: true };
const OF_PERSON = {
  ...ALL,
  name: 'events of a person',
  where: inArray(
    events.id,
    qb.select({ id: eventPeople.eventId }).from(eventPeople).where(eq(eventPeople.personId, OWNER)),
  ),
};

export const allEvents = (reader: Reader, args: PageArgs) => rootPage(reader, ALL, args);
export const eventsOf = (person: Person, args: PageArgs) => ownedPage(person, OF_PERSON, args);
export const eventEdge = (event: VillageEvent) => edgeOf(event, ALL);

const EDITS = qb
  .select({ edits: events.edits })
  .from(events)
  .where(eq(events.id, sql.placeholder('id')))
  .prepare();

/** The rows that an event wrote. They may be about private people, so they are for the clerk alone. */
export const editsOf = ({ id, batch }: VillageEvent): Edit[] =>
  JSON.parse(batch.reader.get(EDITS, { id })?.edits ?? '[]');

export const storyOf = (event: VillageEvent): Story => JSON.parse(event.story);
export const isUndone = (event: VillageEvent) => !event.stands && storyOf(event).kind !== 'undo';

const PEOPLE_IN = qb
  .select({ eventId: eventPeople.eventId, personId: eventPeople.personId })
  .from(eventPeople)
  .where(inArray(eventPeople.eventId, IDS))
  .orderBy(eventPeople.position)
  .prepare();

/** The people whom an event is about and who are still in the village, the main person first. */
export function peopleIn(event: VillageEvent): Person[] {
  const byEvent = event.batch.once('people', (batch, reader) => {
    const links = reader.all(PEOPLE_IN, { ids: JSON.stringify(idsOf(batch)) });
    const personIds = links.map(({ personId }) => personId);
    const people = loadByIds(reader, PERSON, personIds);
    const found = new Map(batch.map(({ id }): [number, Person[]] => [id, []]));
    for (const { eventId, personId } of links) {
      const person = people.get(personId);
      if (person) found.get(eventId)?.push(person);
    }
    return found;
  });
  return byEvent.get(event.id) ?? [];
}
