import { isDate } from '../../village/dates.ts';
import { fold } from '../../village/names.ts';
import type { Notes } from '../notes.ts';
import { CALENDARS, type Calendar, JULIAN, monthNamed, toGregorian } from './calendars.ts';

/** A Gregorian date, as far as it is known. Years BC are negative. */
export interface DateParts {
  year: number;
  month?: number;
  day?: number;
  /** Why the date is not simply what the file wrote. */
  remark?: 'roughYear' | 'unclearDate' | 'otherCalendar';
}

/** What is known about a whole file's dates. */
export interface DateStyle {
  /** For our own exports, in which every year is meant as it is written: even 0, 85 or 5680. */
  isLiteral?: boolean;
  /** Whether "85" is in the first century. Otherwise it is not read, since its century is not known. */
  isAncient?: boolean;
  /** Whether 03/04/1850 is in March. If this is not known, only the year is read. */
  isMonthFirst?: boolean;
}

const LONGEST_DATE = 200;
/** Most dates are written like this, so it is tried first. */
const USUAL = /^(?:(?:([1-9]|1\d|2[0-8]) )?([a-z]{3}) )?([12]\d{3})$/i;
const RANGE = /\b(?:and|to)\b|(?<=\d{4}) ?[-–] ?(?=\d{4})/;
const BEFORE_CHRIST = /(?<![a-z])(b\.? ?c(\.?e)?|v\.? ?chr|av\.? j\.?-?c)\b|^-(?=\d[\d-]*$)/;
const ANNO_DOMINI = /(?<![a-z])(a\.?d|c\.?e)\b/;
const UNKNOWN_CALENDAR =
  /@#d(?!gregorian)|^_[a-z]|\b(b\.?[es]|a\.?u\.?c|thai|buddhist|coptic|ethiopi\w+|saka)\b|พ\.ศ/;
/** Words that do not make a date less exact. Any other does, such as "about", "um" or "vers". */
const FILLER = /^(st|nd|rd|th|er|e|of|de|the|on|an|d?gregorian|\w+day|[年月日])$/;
const ROMAN = 'i ii iii iv v vi vii viii ix x xi xii xiii xiv'.split(' ');

function toIso({ year, month, day }: DateParts): string {
  const padded = [Math.abs(year), month, day].flatMap(
    (part, i) => part?.toString().padStart(i ? 2 : 4, '0') ?? [],
  );
  return (year < 0 ? '-' : '') + padded.join('-');
}

/** Rewrites the odd ways of writing numbers, and drops a time of day. A closing phrase makes a date rough. */
const plainNumbers = (text: string) =>
  text
    .replace(/(?<=\d.*)\(.*/, '~')
    .replace(/[t ]\d\d?:\d\d.*/, '')
    .replace(/\b(\d{4})([01]\d)([0-3]\d)\b/, '$1-$2-$3')
    .replace(/\b(1\d\d|20\d)[?_x-](?![\w?])/, '$10?')
    .replace(/(?<![\w?])(\?\?|__|xx)(?![\w?])/g, '0')
    .replace(/(?<=\b(?:an|[a-z]{4,}) )[ivx]+(?= *$)/, (numeral) => `${ROMAN.indexOf(numeral) + 1 || numeral}`)
    .trim();

/** A date's calendar, by its name or by one of its months. `rest` is the date without either. */
function findCalendar(text: string): { calendar?: Calendar; month?: number; rest: string } {
  const year = Number(/\d{3,}|\d+(?=\D*$)/.exec(text));
  const named = CALENDARS.find(({ name }) => name.test(text));
  const possible = CALENDARS.filter(({ years }) => year >= years[0] && year <= years[1]);
  for (const calendar of named ? [named] : possible) {
    const rest = text.replace(calendar.name, ' ');
    // The last, so that "Adar II" is not taken for "Adar".
    const month = calendar.months.findLastIndex((name) => name.test(rest)) + 1;
    if (month) return { calendar, month, rest: rest.replace(calendar.months[month - 1] ?? '', ' month ') };
    if (named) return { calendar, rest };
  }
  return { rest: text };
}

/** The month and day among the numbers before a year, or undefined if they could be either way round. */
function monthAndDay(numbers: number[], text: string, { isMonthFirst }: DateStyle) {
  const [one = 0, other] = numbers;
  if (other === undefined) return [one];
  if (other > 12) return [one, other];
  if (one > 12 || one === 0 || one === other || /\d\. ?\d/.test(text)) return [other, one];
  return isMonthFirst === undefined ? undefined : isMonthFirst ? [one, other] : [other, one];
}

function convert(calendar: Calendar, { year, month, day }: DateParts): DateParts | undefined {
  if (calendar === JULIAN && (year < 1 || !day)) return { year, month };
  if (year < calendar.years[0] || year > calendar.years[1]) return undefined;
  // A whole month or year lies across two of ours, so it is given the year of its middle.
  const date = toGregorian(calendar.dateOf(year, month ?? 7, day ?? (month ? 15 : 1)));
  return { year: date.year, ...(day && { month: date.month, day: date.day }), remark: 'otherCalendar' };
}

function readOne(written: string, isBeforeChrist: boolean, style: DateStyle): DateParts | undefined {
  const hasEra = isBeforeChrist || ANNO_DOMINI.test(written);
  const plain = plainNumbers(written.replace(BEFORE_CHRIST, ' ').replace(ANNO_DOMINI, ' '));
  const {
    calendar,
    month: otherMonth,
    rest,
  } = style.isLiteral || hasEra ? { rest: plain.replace(JULIAN.name, '') } : findCalendar(plain);
  if (!calendar && UNKNOWN_CALENDAR.test(rest)) return undefined;

  // "12 FEB 1699/00" fell in 1699 when years began in March, and in 1700 as we count.
  const text = rest.replace(/\b(\d{3,4})\/(\d{1,4})(?![\d/])/, (both, year, next) =>
    String(Number(year) + 1).endsWith(next) ? String(Number(year) + 1) : both,
  );
  const tokens: string[] = text.match(/\d+|\p{L}+/gu) ?? [];
  const digits = tokens.filter((token) => /\d/.test(token));
  const words = tokens.filter((token) => !/\d/.test(token) && !FILLER.test(token));
  const namedMonth = otherMonth ?? words.map(monthNamed).find(Boolean);

  const long = digits.find(({ length }) => length === 4) ?? digits.find(({ length }) => length === 3);
  const isDayAlone = namedMonth && digits.length === 1 && /\D/.test(tokens.at(-1) ?? '');
  const yearDigits = long ?? (isDayAlone ? undefined : digits.at(-1));
  if (!yearDigits || yearDigits.length > 4) return undefined;
  const year = Number(yearDigits);
  const isBelieved = year >= 100 || (year > 0 && (hasEra || style.isAncient || calendar?.months.length));
  if (!isBelieved && !style.isLiteral) return undefined;
  // "12 Rejeb 1340" has a month that we do not know, so its calendar may not be ours.
  if (!calendar && !namedMonth && year < 1500 && /^\d\d?\W+\p{L}+\W+\d+$/u.test(text)) return undefined;

  const at = digits.lastIndexOf(yearDigits);
  const numbers = digits.toSpliced(at, 1).map(Number);
  const ordered = namedMonth
    ? [namedMonth, ...numbers]
    : at === 0
      ? numbers
      : monthAndDay(numbers, text, style);
  const [month = 0, day = 0] = ordered ?? [];
  const read = {
    year: isBeforeChrist ? 0 - year : year,
    month: month || undefined,
    day: (month && day) || undefined,
  };
  // Any fourth Julian year may have a 29 February.
  const isRealDay = otherMonth ? day <= 31 : isDate(toIso(calendar ? { ...read, year: year % 4 } : read));
  const isRough =
    words.length > (namedMonth ? 1 : 0) ||
    /[?~<>±]/.test(text) ||
    numbers.length > (namedMonth ? 1 : 2) ||
    !isRealDay ||
    (text !== rest && !month);

  const date = calendar ? convert(calendar, read) : read;
  if (date && isRough) return { ...date, remark: 'roughYear' };
  return date && !ordered ? { ...date, remark: 'unclearDate' } : date;
}

/** The date, or each end of the range, as GEDCOM or a person writes it. */
export function datesIn(text: string, style: DateStyle = {}): DateParts[] {
  const [, day, word, year] = USUAL.exec(text) ?? [];
  const month = word === undefined ? undefined : monthNamed(word.toLowerCase());
  if (year && (month || !word)) return [{ year: Number(year), month, day: Number(day) || undefined }];

  const ends = fold(text.slice(0, LONGEST_DATE)).trim().split(RANGE);
  const isAllBefore = BEFORE_CHRIST.test(ends.at(-1) ?? '');
  return ends.flatMap((end) => {
    const date = readOne(end, isAllBefore || BEFORE_CHRIST.test(end), style);
    return date ? { ...date, ...(ends.length > 1 && { remark: 'roughYear' as const }) } : [];
  });
}

/** For our own exports. */
export const LITERAL: DateStyle = { isLiteral: true };

export const yearsIn = (text: string, style?: DateStyle) => datesIn(text, style).map(({ year }) => year);

/**
 * A date's year, or the first year of a range. `iso` is there only if the date is exact and has a month.
 * A date that is rough, converted or unreadable is noted.
 */
export function readDate(text: string, line: number, notes: Notes, style?: DateStyle) {
  if (!text) return undefined;
  const [date] = datesIn(text, style);
  if (!date || date.remark) notes.add(date?.remark ?? 'unreadYear', line, text);
  return (
    date && { year: date.year, iso: date.month && date.remark !== 'roughYear' ? toIso(date) : undefined }
  );
}

export const readYear = (...date: Parameters<typeof readDate>) => readDate(...date)?.year;
