import {
  CalendarDate,
  GregorianCalendar,
  HebrewCalendar,
  IslamicCivilCalendar,
  PersianCalendar,
  toCalendar,
} from '@internationalized/date';
import { fold } from '../../village/names.ts';

// Every pattern here is matched against folded text: lower case, with no accents.

export interface Calendar {
  /** What a date says to name its calendar, as in "@#DHEBREW@" or "1340 AH". */
  name: RegExp;
  /** GEDCOM's code for each month, and its usual spellings. */
  months: RegExp[];
  /** The years that a family tree could hold. */
  years: [first: number, last: number];
  dateOf(year: number, month: number, day: number): CalendarDate;
}

const GREGORIAN = new GregorianCalendar();
const HEBREW = new HebrewCalendar();

const words = (patterns: string) => patterns.split(/\s+/).map((pattern) => new RegExp(`\\b(${pattern})\\b`));

export const JULIAN: Calendar = {
  name: /\bd?julian\b/,
  months: [],
  years: [1, 9999],
  dateOf(year, month, day) {
    const century = Math.floor((month > 2 ? year : year - 1) / 100);
    return new CalendarDate(year, month, 1).add({ days: day - 3 + century - Math.floor(century / 4) });
  },
};

export const CALENDARS: Calendar[] = [
  JULIAN,
  {
    // No other calendar has reached the year 5000, so such a year names this one.
    name: /\bd?hebrew\b|(?=\b5[0-8]\d\d\b)/,
    months: words(`tsh|tishr\\w+ csh|(mar)?[ck]?heshvan ksl|kislev tvt|te[vb]eth? shv|sh.?[vb]at
      adr|adar(.i)? ads|adar.(ii|bet|sheni)|veadar nsn|niss?an iyr|iyy?ar svn|sivan tmz|tamm?uz aav|av ell|elul`),
    years: [3762, 5899],
    dateOf(year, month, day) {
      // The second Adar, month 7, comes only in a leap year.
      const isLeap = HEBREW.getMonthsInYear(new CalendarDate(HEBREW, year, 1, 1)) === 13;
      return new CalendarDate(HEBREW, year, month > 6 && !isLeap ? month - 1 : month, day);
    },
  },
  {
    name: /\bd?(hijri|islamic)\b|\ba\.?h\b|(?<=\d{4}) ?(h\.?|هـ?)$/,
    months: words(`muhar\\w* safar rabia|rabi.{1,5}(i|awwal) rabit|rabi.{1,5}(ii|thani|akhir)
      jumaa|jumada.{1,5}(i|awwal|ula) jumat|jumada.{1,5}(ii|thani\\w*|akhir\\w*) rajab shaab\\w*|sha.?ban
      ramad\\w* shaww\\w* dhuaq|dhu.{1,5}q\\S+ dhuah|dhu.{1,5}hijj\\w+`),
    years: [100, 1499],
    dateOf: (year, month, day) => new CalendarDate(new IslamicCivilCalendar(), year, month, day),
  },
  {
    name: /\bd?(jalali|persian|shamsi|s\.?h)\b/,
    months: words(
      'farva\\w* ordib\\w* khord\\w* tir a?morda\\w* shahr\\w* mehr aban azar de[yi] bahma\\w* esfan\\w*',
    ),
    years: [100, 1499],
    dateOf: (year, month, day) => new CalendarDate(new PersianCalendar(), year, month, day),
  },
  {
    name: /\bd?french([ _]r)?\b|(?=\ban \d\d?$)/,
    months: words(
      'vend brum frim nivo pluv vent germ flor prai mess ther fruc (jours?.)?comp'
        .replace(/ |$/g, '[a-z]* ')
        .trim(),
    ),
    years: [1, 14],
    // Twelve months of 30 days, and then five or six days more.
    dateOf: (year, month, day) =>
      new CalendarDate(1792, 9, 21).add({
        days: 365 * (year - 1) + Math.floor(year / 4) + 30 * (month - 1) + day,
      }),
  },
];

export const toGregorian = (date: CalendarDate) => toCalendar(date, GREGORIAN);

const LANGUAGES = 'cy de nl fr da nb sv es pt it pl hu ru'.split(' ');

function monthNames(languages: string[]): Map<string, number> {
  const names = new Map<string, number>();
  for (const language of languages) {
    for (const length of ['long', 'short'] as const) {
      // With a day beside it, a month takes the form that it has in a date.
      const format = new Intl.DateTimeFormat(language, { day: 'numeric', month: length });
      for (let month = 1; month <= 12; month++) {
        const name = format.formatToParts(new Date(2001, month - 1, 15)).find(({ type }) => type === 'month');
        names.set(fold(name?.value ?? '').replace('.', ''), month);
      }
    }
  }
  return names;
}

let english: Map<string, number> | undefined;
let others: Map<string, number> | undefined;

/** The number of a Gregorian month, from its name or abbreviation. */
export function monthNamed(word: string): number | undefined {
  english ??= monthNames(['en-US']);
  if (english.has(word)) return english.get(word);
  others ??= monthNames(LANGUAGES);
  return others.get(word);
}
