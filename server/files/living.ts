import { and, count, eq, gte, isNull, or } from 'drizzle-orm';
import { people } from '../../db/tables/people.ts';
import type { Reader } from '../village/queries/reader.ts';
import { isDeadIn, type PersonRecord, type VillageRecords } from '../village/records.ts';
import { renameHouseholds } from './places-builder.ts';

/** Someone with no recorded death is taken to have died by this age. */
export const LONGEST_LIFE = 110;

const earliestBirth = () => new Date().getFullYear() - LONGEST_LIFE;

/** Those who may be alive today, whatever the village's present: the children of an 1881 census are not. */
function* livingPeople(records: VillageRecords): Generator<PersonRecord> {
  const earliest = earliestBirth();
  for (const person of records.people)
    if (!isDeadIn(person) && (person.birthYear ?? Infinity) >= earliest) yield person;
}

export function hideLiving(records: VillageRecords): void {
  for (const person of livingPeople(records)) person.private = true;
  renameHouseholds(records);
}

/** How many living people visitors will see. */
export function visibleLiving(records: VillageRecords): number {
  let living = 0;
  for (const person of livingPeople(records)) if (!person.private) living++;
  return living;
}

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
