import { eq, exists, not, sql } from 'drizzle-orm';
import { houses } from '../../../db/tables/houses.ts';
import { people } from '../../../db/tables/people.ts';
import { streets } from '../../../db/tables/streets.ts';
import { HOUSE } from '../entities/house.ts';
import { PERSON } from '../entities/person.ts';
import { STREET } from '../entities/street.ts';
import { defineFilter, related } from './define-filter.ts';
import { intOperators, LAST_CHARACTER, stringOperators } from './operators.ts';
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

export const personMatches = defineFilter(PERSON, {
  name: stringOperators(people.name, people.nameKey),
  family: stringOperators(people.family, people.familySort, LAST_CHARACTER),
  deathYear: intOperators(people.deathYear),
  isLiving: (isLiving: boolean) => eq(people.isDead, !isLiving),
  isMarried: (isMarried: boolean) => (isMarried ? IS_MARRIED : not(IS_MARRIED)),
  residence: related(people.houseId, houses.id),
});

export type StreetFilter = Parameters<typeof streetMatches>[0];
export type HouseFilter = Parameters<typeof houseMatches>[0];
export type PersonFilter = Parameters<typeof personMatches>[0];
