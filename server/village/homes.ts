import { eq, getTableColumns, inArray } from 'drizzle-orm';
import { qb } from '../../db/query-builder.ts';
import { homes } from '../../db/tables/homes.ts';
import { people } from '../../db/tables/people.ts';
import { HOUSE, type House } from './entities/house.ts';
import type { Person } from './entities/person.ts';
import { batchOfGroups, membersOf } from './groups.ts';
import { ALL_PEOPLE, type PersonArgs } from './people.ts';
import { OWNER } from './queries/lists.ts';
import { defineLoader, loadByIds, required } from './queries/loaders.ts';
import { ALL_ROWS, ownedPage } from './queries/page.ts';
import { AGE } from './timeline/estimates.ts';
import { type HomeYears, NOW, type Stay, staysIn } from './timeline/stays.ts';

// Homes as they are recorded. For who lived where in one year, see households.ts.

const HOMES = {
  name: 'homes',
  loader: defineLoader('Home', getTableColumns(homes)),
  where: eq(homes.personId, OWNER),
};

export const storedHomesOf = (person: Person) => ownedPage(person, HOMES, ALL_ROWS).nodes;

export interface Home extends HomeYears {
  person: Person;
}

/** Oldest first. A death ends the last. */
export function homesOf(person: Person): Home[] {
  const stored = storedHomesOf(person);
  const houseId = person.houseId ?? person.lastHouseId;
  const all = stored.length > 0 || houseId === null ? stored : [{ houseId, fromYear: null, toYear: null }];
  return all.map(({ houseId, fromYear, toYear }, i) => {
    const endsAtDeath = i === all.length - 1 && (person.deathYear ?? NOW) >= (fromYear ?? -NOW);
    return { person, houseId, fromYear, toYear: toYear ?? (endsAtDeath ? person.deathYear : null) };
  });
}

export function houseOfHome({ person, houseId }: Home): House {
  const houses = person.batch.once('houses of homes', (people, reader) => {
    const ids = people.flatMap(homesOf).map((home) => home.houseId);
    return loadByIds(reader, HOUSE, ids);
  });
  return required(houses.get(houseId));
}

const idsWhere = (column: typeof people.houseId | typeof people.lastHouseId) =>
  qb.select({ id: people.id }).from(people).where(eq(column, OWNER));

const ALL_RESIDENTS = {
  ...ALL_PEOPLE,
  name: 'all residents',
  where: inArray(
    people.id,
    idsWhere(people.houseId)
      .unionAll(idsWhere(people.lastHouseId))
      .unionAll(qb.select({ id: homes.personId }).from(homes).where(eq(homes.houseId, OWNER))),
  ),
};

export const allResidentsOf = (house: House, args: PersonArgs) =>
  ownedPage(house, ALL_RESIDENTS, args, house);

/** Someone's stays, cut to the years in which they can have been alive. */
function staysOf(person: Person): Stay[] {
  const { birthYear, deathYear, isDead } = person;
  const born = birthYear ?? (deathYear === null ? -NOW : deathYear - AGE.oldest);
  const died = deathYear ?? (isDead && birthYear !== null ? birthYear + AGE.oldest : NOW);
  return staysIn(homesOf(person)).map(({ houseId, from, to }) => ({
    houseId,
    from: Math.max(from, born),
    to: Math.min(to, died),
  }));
}

const overlap = (a: Stay, b: Stay) =>
  a.houseId === b.houseId && Math.max(a.from, b.from) <= Math.min(a.to, b.to);

function housemateIds(person: Person): number[] {
  const stays = staysOf(person);
  const residents = homesOf(person).flatMap((home) => allResidentsOf(houseOfHome(home), ALL_ROWS).nodes);
  person.batch.reader.budget?.spendOnRows(residents.length);
  return residents
    .filter((other) => other.id !== person.id)
    .filter((other) => staysOf(other).some((theirs) => stays.some((own) => overlap(own, theirs))))
    .map(({ id }) => id);
}

/** Everyone who has lived in the same house as someone, in the same year. */
export function housematesOf(person: Person, args: PersonArgs) {
  const groups = person.batch.once('housemates', (people, reader) =>
    batchOfGroups(
      reader,
      people.map((each) => ({ id: each.id, personIds: housemateIds(each) })),
    ),
  );
  return membersOf(required(groups.get(person.id)), args);
}
