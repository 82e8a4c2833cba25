import { isBefore } from '../village/dates.ts';
import { indexById, type PersonRecord, type VillageRecords } from '../village/records.ts';
import { recordLines } from './json-lines.ts';
import type { Notes } from './notes.ts';
import { nameOf } from './people-builder.ts';
import type { Pieces } from './text/pieces.ts';

const OLDEST_KNOWN_AGE = 122;
const YOUNGEST_POSSIBLE_PARENT = 10;

const described = (person: PersonRecord) =>
  `${nameOf(person)} (${person.birthYear ?? '?'}–${person.deathYear ?? ''})`;

/**
 * Reports dates that cannot be so. They come from a slip in the file, or from our misreading it. We cannot
 * tell which date is wrong, so none is changed. An unknown year is NaN here, which fails every comparison.
 */
export function noteImpossible(records: VillageRecords, notes: Notes, json?: Pieces): void {
  const { people, marriages, presentYear } = records;
  // A village file's lines are counted only if there is something to report.
  let lines: Map<string, number[]> | undefined;
  const lineOf = (list: 'people' | 'marriages', position: number) => {
    if (!json) return notes.lines.get(records[list][position]) ?? 0;
    lines ??= recordLines(json);
    return lines.get(list)?.[position] ?? 0;
  };
  const thisYear = Math.max(new Date().getFullYear(), presentYear ?? 0);
  const lastBirth = people.reduce((last, { birthYear = last }) => Math.max(last, birthYear), -Infinity);
  const present = presentYear ?? Math.min(lastBirth, thisYear);
  const byId = indexById(people);
  const find = (ids: number[] = []) => ids.map((id) => byId[id]).filter((person) => person !== undefined);

  for (const [i, person] of people.entries()) {
    const line = () => lineOf('people', i);
    const { birthYear: born = NaN, deathYear: died = NaN, birthDate, deathDate } = person;
    const lastAlive = person.deathYear ?? (person.dead ? NaN : present);
    if (born > thisYear || died > thisYear) notes.add('inFuture', line(), described(person));
    if (died < born || (birthDate && deathDate && isBefore(deathDate, birthDate)))
      notes.add('diedBeforeBirth', line(), described(person));
    if (lastAlive - born > OLDEST_KNOWN_AGE) notes.add('livedTooLong', line(), described(person));

    for (const parent of find(person.parents)) {
      const both = () => `${described(parent)} → ${described(person)}`;
      if (born - (parent.birthYear ?? NaN) < YOUNGEST_POSSIBLE_PARENT)
        notes.add('parentTooYoung', line(), both());
      // A child can be born in the year after their father's death.
      else if (born > (parent.deathYear ?? (parent.birthYear ?? NaN) + OLDEST_KNOWN_AGE) + 1)
        notes.add('parentAlreadyDead', line(), both());
    }
  }

  for (const [i, marriage] of marriages.entries()) {
    const { year = NaN, endYear = NaN } = marriage;
    const spouses = find(marriage.spouses);
    const text = () => `${year}: ${spouses.map(described).join(' + ')}`;
    if (year > thisYear) notes.add('inFuture', lineOf('marriages', i), text());
    else if (
      endYear < year ||
      spouses.some(({ birthYear = NaN, deathYear = NaN }) => year < birthYear || year > deathYear)
    )
      notes.add('weddingOutOfOrder', lineOf('marriages', i), text());
  }
}
