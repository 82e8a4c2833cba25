import { and, count, eq, gte, isNull, or } from 'drizzle-orm';
import { people } from '../../db/tables/people.ts';
import type { Reader } from '../village/queries/reader.ts';
import type { PersonRecord, VillageRecords } from '../village/records.ts';
import { renameHouseholds } from './places-builder.ts';

/** Someone with no recorded death is taken to have died by this age. */
export const LONGEST_LIFE = 110;

const earliestBirth = () => new Date().getFullYear() - LONGEST_LIFE;

/** Those who may be alive today, whatever the village's present: the children of an 1881 census are not. */
function livingPeople(records: VillageRecords): PersonRecord[] {
  const earliest = earliestBirth();
  return records.people.filter(
    ({ dead, deathYear, birthYear = Infinity }) => !dead && deathYear === undefined && birthYear >= earliest,
  );
}

export function hideLiving(records: VillageRecords): void {
  for (const person of livingPeople(records)) person.private = true;
  renameHouseholds(records);
}

/** How many living people visitors will see. */
export const visibleLiving = (records: VillageRecords) =>
  livingPeople(records).filter((person) => !person.private).length;

/** The same, for a village that is already stored, given a visitor's reader. */
export function countVisibleLiving({ db }: Reader): number {
  const mayBeAlive = or(isNull(people.birthYear), gte(people.birthYear, earliestBirth()));
  const [row] = db
    .select({ living: count() })
    .from(people)
    .where(and(eq(people.isDead, false), mayBeAlive))
    .all();
  return row?.living ?? 0;
}
