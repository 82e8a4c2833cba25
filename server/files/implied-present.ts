import { isDeadIn, type PersonRecord } from '../village/records.ts';
import { thisYear } from '../village/settings.ts';

const OLDEST = 115;

export const isTooOldToday = (person: Pick<PersonRecord, 'birthYear' | 'dead' | 'deathYear'>) =>
  !isDeadIn(person) && thisYear() - (person.birthYear ?? thisYear()) > OLDEST;

/**
 * The present of a file that does not state one. If someone living would be too old today, as in an old
 * census, it is the year in which the youngest was born. Migration 0003 did the same for databases.
 */
export function impliedPresent(people: PersonRecord[]): number | undefined {
  if (!people.some(isTooOldToday)) return undefined;
  const births = people.flatMap((person) => (isDeadIn(person) ? [] : (person.birthYear ?? [])));
  const youngest = births.reduce((a, b) => Math.max(a, b));
  return youngest < thisYear() ? youngest : undefined;
}
