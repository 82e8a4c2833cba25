import { allPeople } from '../village/people.ts';
import type { Reader } from '../village/queries/reader.ts';
import { isDeadIn, type PersonRecord, type VillageRecords } from '../village/records.ts';
import { thisYear } from '../village/settings.ts';
import { renameHouseholds } from './places-builder.ts';

/** Someone with no recorded death is taken to have died by this age. */
export const LONGEST_LIFE = 110;

/** Tests who may be alive today, whatever the village's present: the children of an 1881 census are not. */
export function mayBeAliveToday(): (person: PersonRecord) => boolean {
  const earliest = thisYear() - LONGEST_LIFE;
  return (person) => !isDeadIn(person) && (person.birthYear ?? earliest) >= earliest;
}

export function hideLiving(records: VillageRecords): void {
  for (const person of records.people.filter(mayBeAliveToday())) person.private = true;
  renameHouseholds(records);
}

/** How many such people visitors will see in a village that is already stored, given a visitor's reader. */
export function countVisibleLiving(reader: Reader): number {
  const filter = { isLiving: true, not: { birthYear: { lt: thisYear() - LONGEST_LIFE } } };
  return allPeople(reader, { filter }).totalCount;
}
