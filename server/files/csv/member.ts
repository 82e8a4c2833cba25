import type { Notes } from '../notes.ts';
import { nameOf, type PeopleBuilder } from '../people-builder.ts';
import { readYear } from '../text/dates.ts';
import { readSex } from '../text/sexes.ts';
import { PARTICLE, tidyNames, UNKNOWN } from '../text/tidy-names.ts';
import { readAge } from './ages.ts';
import { DITTO, type Entry } from './entries.ts';
import { type Member, readRelation } from './relations.ts';

export const YES = /^(y|yes|true|1|x|private|confidential)$/i;
export const NO = /^(n|no|false|0|)$/i;
const NOBODY =
  /^\W*(\d+ )?(house )?(uninhabited|unoccupied|vacant|empty|building|no ?one|nobody)( house)?\W*$/i;
const SUFFIX = /^(jr|sr|jun|sen|junr|senr|ii|iii)\.?$/i;

/** "Smith, John", "John Smith", "SMITH John", "Siôn ap Rhys", or a ditto mark and "John". */
function splitName(text: string, surnameAbove: string): [given: string, surname: string] {
  const [before = '', ...after] = text.split(',').map((part) => part.trim());
  const words = before.split(' ');
  const orAbove = (surname: string) => (DITTO.test(surname) ? surnameAbove : surname);
  if (after.length > 0 && !SUFFIX.test(after.join(''))) return [after.join(' '), orAbove(before)];
  words.push(...after);
  const [start = '', ...rest] = words;
  if (rest.length === 0) return [start, ''];
  if (DITTO.test(start) || (/^\p{Lu}[\p{Lu}'-]{2,}$/u.test(start) && /\p{Ll}/u.test(rest.join(''))))
    return [rest.join(' '), orAbove(start)];

  let at = words.length - (words.length > 2 && SUFFIX.test(words.at(-1) ?? '') ? 2 : 1);
  while (at > 1 && PARTICLE.test(words[at - 1] ?? '')) at--;
  return [words.slice(0, at).join(' '), orAbove(words.slice(at).join(' '))];
}

/** Returns a function that reads each row as a person. Call it in order: a row may refer to the one above. */
export function memberReader(builder: PeopleBuilder, notes: Notes, censusYear: number | undefined) {
  let surnameAbove = '';
  let yearAbove: number | undefined;

  return (entry: Entry): Member | undefined => {
    const { line, relationship: written, born = '', died = '' } = entry;
    const [given, surname] = splitName(entry['full-name'] ?? '', surnameAbove);
    const forenames = [entry.forenames ?? given, entry['middle-names'] ?? ''].join(' ');
    const ageText = entry.age ?? entry['male-age'] ?? entry['female-age'];
    const wholeName = `${forenames} ${entry.surname ?? surname}`.trim();
    yearAbove = readYear(entry.year ?? '', line, notes) ?? yearAbove;
    const hasFacts = ageText || entry.sex || born || died || (written && !NOBODY.test(written));
    if (!hasFacts && (!wholeName || NOBODY.test(wholeName))) return undefined;

    surnameAbove = surname || surnameAbove;
    const { name, family } = tidyNames(forenames, entry.surname ?? surname, line, notes);
    const statedSex =
      readSex(entry.sex ?? '', line, notes) ??
      (entry['male-age'] ? 'male' : entry['female-age'] ? 'female' : undefined);
    const relation = readRelation(written, statedSex);

    const year = censusYear ?? yearAbove;
    const age = ageText === undefined ? undefined : readAge(ageText);
    let birthYear = readYear(born, line, notes);
    if (ageText && birthYear === undefined) {
      if (age === undefined) notes.add('unreadAge', line, ageText);
      else if (year === undefined) notes.add('agesWithoutYear', line, ageText);
      else birthYear = year - age;
    }
    const deathYear = YES.test(died) || NO.test(died) ? undefined : readYear(died, line, notes);

    const facts = {
      name: name || UNKNOWN,
      family: family || undefined,
      sex: statedSex ?? relation?.sex,
      birthYear,
      deathYear,
      dead: (deathYear === undefined && !NO.test(died) && !/^(living|alive)$/i.test(died)) || undefined,
      // For safety, anything but a clear "no" makes them private.
      private: !NO.test(entry.private ?? '') || undefined,
    };
    const person = builder.add(facts, line);
    if (!name) notes.add('missingName', line, nameOf(person));
    return { person, line, age, written, relation };
  };
}
