import type { Language } from './language.ts';
import { yearIn } from './year.ts';

// Dates are ISO 8601 as far as they are known: "1902", "1902-11" or "1902-11-03".

/** Not from `Intl`, because Chrome has no Welsh dates. */
const MONTHS = {
  en: 'January February March April May June July August September October November December'.split(' '),
  cy: 'Ionawr Chwefror Mawrth Ebrill Mai Mehefin Gorffennaf Awst Medi Hydref Tachwedd Rhagfyr'.split(' '),
};

/** "3 November 1902", "November 1902" or "1902". */
export function dateIn(language: Language, date: string): string {
  const [, month = 0, day] = date.slice(1).split('-').map(Number);
  return [day, MONTHS[language][month - 1], yearIn(language, Number.parseInt(date, 10))]
    .filter(Boolean)
    .join(' ');
}

export const isOnlyYear = (date: string) => /^-?\d+$/.test(date);

/** From 1 to 12, for a month's name in either language or its first three letters or more. Otherwise 0. */
const monthNamed = (word: string) =>
  ([...MONTHS.en, ...MONTHS.cy].findIndex((name) => name.toLowerCase().startsWith(word.toLowerCase())) % 12) +
  1;

function iso(year: string, ...rest: (string | number | undefined)[]) {
  const digits = year.replace(/\d+/, (number) => number.padStart(4, '0'));
  const known = rest.filter((part) => part !== undefined);
  return [digits, ...known.map((part) => String(part).padStart(2, '0'))].join('-');
}

/** Reads "850", "1902-3-1" or "3 Nov 1902". Any other text is left as it is, for the server to judge. */
export function typedDate(typed: string): string {
  const text = typed.trim();
  if (isOnlyYear(text)) return iso(text);
  const inFigures = /^(-?\d{3,4})-(\d\d?)(?:-(\d\d?))?$/.exec(text);
  if (inFigures?.[1]) return iso(inFigures[1], inFigures[2], inFigures[3]);
  const [, day, month = '', year] = /^(?:(\d\d?)\s+)?([a-z]{3,})\s+(\d{3,4})$/i.exec(text) ?? [];
  return year && monthNamed(month) ? iso(year, monthNamed(month), day) : text;
}
