import type { PersonRecord, VillageRecords } from '../village/records.ts';

/** Someone with no recorded death is taken to have died by this age. */
export const LONGEST_LIFE = 110;

/** Those who may be alive today, whatever the village's present: the children of an 1881 census are not. */
function livingPeople({ people }: VillageRecords): PersonRecord[] {
  const earliestBirth = new Date().getFullYear() - LONGEST_LIFE;
  return people.filter(
    ({ dead, deathYear, birthYear = Infinity }) =>
      !dead && deathYear === undefined && birthYear >= earliestBirth,
  );
}

export function hideLiving(records: VillageRecords): void {
  for (const person of livingPeople(records)) person.private = true;
}

/** How many living people visitors will see. */
export const visibleLiving = (records: VillageRecords) =>
  livingPeople(records).filter((person) => !person.private).length;
