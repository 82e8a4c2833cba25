import type { Notes } from '../notes.ts';
import { type DateStyle, readDate } from '../text/dates.ts';
import { readAge } from './ages.ts';
import type { Entry } from './entries.ts';

export const NO = /^(n|no|false|0|na|nage|nej|nei|nein|nee|non|falsch|faux|)$/i;
const YES = /^(y|yes|true|1|x|dead|died|deceased|ie|j|ja|oui|wahr|vrai|[+†])$/i;
/** What people write for the death of someone who has not died. */
const NOT_DEAD =
  /^\W*((still )?(living|alive)|not (yet )?(dead|deceased)|none|private|(yn )?[bf]yw|lever|levende|lebt|lebend|in leven|levend|vivante?|en vie|[0\W]+)\W*$/i;

export const isLivingOrDead = (text: string) =>
  /\p{L}{4}/u.test(text) && (YES.test(text) || NOT_DEAD.test(text));

/** One 25/03/1850 shows that all of a sheet's dates have the day first. */
function styleOf(entries: Entry[]): DateStyle {
  const orders = new Set<boolean>();
  for (const { born = '', died = '' } of entries) {
    for (const [, first, second] of `${born} ${died}`.matchAll(/(?<!\d)(\d\d?)[-/](\d\d?)[-/]\d\d/g))
      if (Number(first) > 12 !== Number(second) > 12) orders.add(Number(second) > 12);
  }
  return orders.size === 1 ? { isMonthFirst: orders.has(true) } : {};
}

/** Some forms have a column for the month of birth, or for the day, beside that for the year. */
function birthIn({ born = '', 'birth-month': month, 'birth-day': day = '' }: Entry): string {
  if (!month || !/^\d{4}$/.test(born)) return born;
  return /^\d+$/.test(month) ? `${born}-${month}${day && `-${day}`}` : `${day} ${month} ${born}`.trim();
}

/** Returns a function that reads a row's age, birth and death. */
export function lifeReader(entries: Entry[], censusYear: number | undefined, notes: Notes) {
  const style = styleOf(entries);

  return (entry: Entry) => {
    const { line, died = '', living } = entry;
    const ageText = entry.age ?? entry['male-age'] ?? entry['female-age'] ?? '';
    const age = readAge(ageText);
    // Norwegian transcriptions have one column for an age or a birth.
    const birth = readDate(birthIn(entry) || (/\d{4}/.test(ageText) ? ageText : ''), line, notes, style);
    const year = censusYear ?? entry.censusYear;
    let birthYear = birth?.year;
    if (ageText && !birth) {
      if (age === undefined) notes.add('unreadAge', line, ageText);
      else if (year === undefined) notes.add('agesWithoutYear', line, ageText);
      else birthYear = year - age;
    }

    const isDead = !NO.test(died) && !NOT_DEAD.test(died.replace(YES, 'yes'));
    const death = isDead && !YES.test(died) ? readDate(died, line, notes, style) : undefined;
    const isNotLiving = living !== undefined && (NO.test(living) || /^(dead|died|deceased)$/i.test(living));
    return {
      age,
      birthYear,
      birthDate: birth?.iso,
      deathYear: death?.year,
      deathDate: death?.iso,
      dead: ((isDead || isNotLiving) && !death) || undefined,
    };
  };
}
