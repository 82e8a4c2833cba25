import { HOUSE, type House } from './entities/house.ts';
import type { Person } from './entities/person.ts';
import { batchOfGroups, type Group, membersOf } from './groups.ts';
import { InputError } from './input-error.ts';
import { allPeople, type PersonArgs, residentsOf } from './people.ts';
import { ArrayPage } from './queries/array-page.ts';
import { type Batched, idsOf } from './queries/batch.ts';
import { LimitError } from './queries/budget.ts';
import { follow, loadByIds, required } from './queries/loaders.ts';
import type { PageArgs } from './queries/page-set.ts';
import type { Reader } from './queries/reader.ts';
import { FIRST_SITE } from './timeline/addresses.ts';
import { houseIn, isAlive, type Life } from './timeline/lives.ts';
import { NOW } from './timeline/stays.ts';
import { MOST_PEOPLE, type Timeline, timelineOf } from './timeline/timeline.ts';

// Who lived where in any year. The answers come from the timeline, and then the rows from SQLite.

/** Its `id` is its address. */
export type Household = Group<{ houseId: number | null; site: number | null }>;

type Year = number | null | undefined;

export const MOST_SITES = 1000;

/** No year means now. */
const momentOf = (year: Year) => (year == null ? NOW : Math.min(Math.max(year, 1 - NOW), NOW - 1));

function requireTimeline(reader: Reader): Timeline {
  const timeline = timelineOf(reader);
  if (timeline) return timeline;
  throw new LimitError(
    `Households and other years are worked out only for up to ${MOST_PEOPLE.toLocaleString('en')} people. Use \`Person.homes\` or \`House.allResidents\`.`,
  );
}

const timelineFor = <Row>({ batch }: Batched<Row>) =>
  batch.once('timeline', (_, reader) => ({ timeline: timelineOf(reader) })).timeline;

/** The households at these addresses, as one batch. An empty address has none. */
function householdsAt(reader: Reader, timeline: Timeline | null, year: Year, addresses: (number | null)[]) {
  const households = [...new Set(addresses)].flatMap((id) => {
    if (id === null || !timeline) return [];
    const members = timeline.membersAt(id, momentOf(year));
    if (members.length === 0) return [];
    const [houseId, site] = id < FIRST_SITE ? [id, null] : [null, id - FIRST_SITE];
    return { id, houseId, site, personIds: idsOf(members) };
  });
  return batchOfGroups(reader, households);
}

export function allHouseholds(reader: Reader, year: Year, args: PageArgs): ArrayPage<Household> {
  const timeline = requireTimeline(reader);
  const list = {
    type: 'Household',
    ids: timeline.addresses,
    has: (address: number) => timeline.isOccupied(address, momentOf(year)),
    load: (addresses: number[]) => [...householdsAt(reader, timeline, year, addresses).values()],
  };
  return new ArrayPage(list, args);
}

export function householdsOnSites(reader: Reader, year: Year, sites: number[]): Household[] {
  if (sites.length > MOST_SITES)
    throw new InputError(`\`sites\` can have at most ${MOST_SITES} entries, but has ${sites.length}.`);
  const addresses = sites.filter((site) => site >= 0).map((site) => FIRST_SITE + site);
  return [...householdsAt(reader, timelineOf(reader), year, addresses).values()];
}

export function householdOf(person: Person, year: Year): Household | null {
  const timeline = timelineFor(person);
  const addressOf = ({ id }: Person) => timeline?.addressOf(timeline.lives.get(id), momentOf(year)) ?? null;
  const households = person.batch.once(`households ${year}`, (people, reader) =>
    householdsAt(reader, timeline, year, people.map(addressOf)),
  );
  return households.get(addressOf(person) ?? -1) ?? null;
}

export const houseOf = (household: Household) => follow(household, 'houseId', HOUSE);

export const estimatedBirthYearOf = (person: Person) =>
  person.birthYear ?? timelineFor(person)?.lives.get(person.id)?.born ?? null;

/** The house that the records put someone in, in a year of their life. */
export function residenceIn(person: Person, year: number): House | null {
  const { houseIds, houses } = person.batch.once(`residence ${year}`, (people, reader) => {
    const { lives } = requireTimeline(reader);
    const houseIds = new Map<number, number | null>();
    for (const { id } of people) {
      const life = lives.get(id);
      if (life && isAlive(life, momentOf(year))) houseIds.set(id, houseIn(life, momentOf(year)));
    }
    return { houseIds, houses: loadByIds(reader, HOUSE, [...houseIds.values()]) };
  });
  return houses.get(houseIds.get(person.id) ?? null) ?? null;
}

/** A page of those in a house's household who pass a test. `name` tells one test from another. */
function peopleAt(house: House, year: Year, args: PersonArgs, name: string, test: (life: Life) => boolean) {
  const groups = house.batch.once(`${name} ${year}`, (houses, reader) => {
    const timeline = requireTimeline(reader);
    const groupAt = (id: number) => ({
      id,
      personIds: idsOf(timeline.membersAt(id, momentOf(year)).filter(test)),
    });
    return batchOfGroups(reader, idsOf(houses).map(groupAt));
  });
  return membersOf(required(groups.get(house.id)), args);
}

/** Those whom the records put in a house in a year. */
export const residentsIn = (house: House, year: number, args: PersonArgs) =>
  peopleAt(house, year, args, 'residents', (life) => houseIn(life, momentOf(year)) !== null);

const UNHOUSED = { filter: { isLiving: true, not: { residence: {} } } };

/** A house's residents, and any of their family who are presumed to live with them. */
export function householdMembersAt(house: House, year: Year, args: PersonArgs) {
  // The timeline is made again after every move, so it is not asked when there is nobody to presume.
  const { areResidents } = house.batch.once(`are residents ${year}`, (_, reader) => ({
    areResidents: year == null && (allPeople(reader, UNHOUSED).totalCount === 0 || !timelineOf(reader)),
  }));
  return areResidents ? residentsOf(house, args) : peopleAt(house, year, args, 'members', () => true);
}
