import { isDeadIn, type PersonRecord } from '../village/records.ts';
import { thisYear } from '../village/settings.ts';

const OLDEST = 115;

/**
 * The present of a file that does not state one. If someone living would be too old today, as in an old
 * census, it is the year in which the youngest was born. Migration 0003 did the same for databases.
 */
export function impliedPresent(people: PersonRecord[]): number | undefined {
  const births = people.flatMap((person) => (isDeadIn(person) ? [] : (person.birthYear ?? [])));
  if (births.every((year) => thisYear() - year <= OLDEST)) return undefined;
  const youngest = births.reduce((a, b) => Math.max(a, b));
  return youngest < thisYear() ? youngest : undefined;
}
