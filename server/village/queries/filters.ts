import { eq, exists, inArray, not, type SQLWrapper, sql } from 'drizzle-orm';
import { inTime } from '../../../db/connection.ts';
import { qb } from '../../../db/query-builder.ts';
import { searchIndex } from '../../../db/search-table.ts';
import { houses } from '../../../db/tables/houses.ts';
import { people } from '../../../db/tables/people.ts';
import { streets } from '../../../db/tables/streets.ts';
import { HOUSE } from '../entities/house.ts';
import { PERSON } from '../entities/person.ts';
import { STREET } from '../entities/street.ts';
import { fold } from '../names.ts';
import { searchPhrase } from '../search-index.ts';
import { defineFilter, related } from './define-filter.ts';
import { type InputOf, intOperators, LAST_CHARACTER, stringOperators } from './operators.ts';
import { relativeIds } from './relationships.ts';

// The conditions that are written by hand. Each plain field already has its own.

export const streetMatches = defineFilter(STREET, {
  plot: intOperators(streets.plot),
  houses: related(streets.id, houses.streetId),
});

export const houseMatches = defineFilter(HOUSE, {
  number: intOperators(houses.number),
  residents: related(houses.id, people.houseId),
});

const IS_MARRIED = sql`(${not(people.isDead)} and ${exists(relativeIds.spouse(people.id))})`;

/** Tests a date as the API gives it: the year alone, if no more is stored. */
function dateOperators(date: SQLWrapper, year: SQLWrapper) {
  const known = sql`coalesce(${date}, iif(${year} is not null, printf('%.4d', ${year}), null))`;
  return stringOperators(known, known);
}

/** Matches those whose full name contains the text. A person's entry in the search index has their own id. */
function isFoundBy(text: string) {
  const key = fold(text).trim();
  // Most people have any one letter of the alphabet, so it is quicker to test each of them than to list them all.
  if (/^[a-z]$/.test(key)) {
    const has = (column: SQLWrapper) => sql`instr(${column}, ${key}) > 0`;
    return sql`(${has(people.nameKey)} or ${has(people.familySort)} or (${people.suffix} is not null and ${has(sql`fold(${people.suffix})`)}))`;
  }
  const isHit = sql`${searchIndex} match ${searchPhrase(text)} and ${inTime(searchIndex.rowid)}`;
  return inArray(people.id, qb.select({ id: searchIndex.rowid }).from(searchIndex).where(isHit));
}

export const personMatches = defineFilter(PERSON, {
  name: stringOperators(people.name, people.nameKey),
  family: stringOperators(people.family, people.familySort, LAST_CHARACTER),
  search: isFoundBy,
  birthDate: dateOperators(people.birthDate, people.birthYear),
  deathDate: dateOperators(people.deathDate, people.deathYear),
  deathYear: intOperators(people.deathYear),
  isLiving: (isLiving: boolean) => eq(people.isDead, !isLiving),
  isMarried: (isMarried: boolean) => (isMarried ? IS_MARRIED : not(IS_MARRIED)),
  residence: related(people.houseId, houses.id),
});

export type StreetFilter = InputOf<typeof streetMatches>;
export type HouseFilter = InputOf<typeof houseMatches>;
export type PersonFilter = InputOf<typeof personMatches>;
