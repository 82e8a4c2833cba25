import type { HomeRecord, MarriageRecord } from '../../village/records.ts';
import { headerKey } from './headers.ts';

// The layout of our own CSV. It has ids, so it can hold any parent, any marriage, and two streets with one
// name.

export const EXPORT_HEADERS = [
  'Person ID',
  'Forenames',
  'Surname',
  'Sex',
  'Birth year',
  'Death year',
  'Dead',
  'Private',
  'Parent IDs',
  'Marriages',
  'House ID',
  'House number',
  'House name',
  'Street ID',
  'Street',
  'Village',
] as const;

/** These come next, and then a person's plain fields. Each is there only if the village uses it. */
export const OPTIONAL_HEADERS = ['Present year', 'Homes'] as const;

export type ExportHeader = (typeof EXPORT_HEADERS | typeof OPTIONAL_HEADERS)[number];

export function isOurExport(header: string[]): boolean {
  const keys = header.map(headerKey);
  return ['Person ID', 'Parent IDs', 'House ID', 'Street ID'].every((name) => keys.includes(headerKey(name)));
}

// A spreadsheet runs a cell that starts with one of these as a formula, unless an apostrophe comes first. If
// it splits at semicolons, a new cell starts after each semicolon and line break too.
const FORMULA_START = String.raw`(?=(?:[^\S\n]|")*[=+\-@＝＋－＠'])`;
const UNESCAPED = new RegExp(`(^|[;\n])${FORMULA_START}`, 'g');
const ESCAPED = new RegExp(`(^|[;\n])'${FORMULA_START}`, 'g');

export const escapeFormula = (text: string) => text.replace(UNESCAPED, "$1'");
export const unescapeFormula = (cell: string) => cell.replace(ESCAPED, '$1');

/** Avoids a minus sign, which would look like a formula. */
export const yearText = (year: number) => (year < 0 ? `${-year} BC` : String(year));

/** "marriage 3 to 17 in 1995 ended by divorce in 2003". Its number ties the two spouses' rows together. */
export function marriageText(
  number: number,
  spouse: number,
  { year, endedBy, endYear }: MarriageRecord,
): string {
  const when = (value: number | undefined) => (value === undefined ? '' : ` in ${yearText(value)}`);
  return `marriage ${number} to ${spouse}${when(year)}${endedBy ? ` ended by ${endedBy}${when(endYear)}` : ''}`;
}

const YEAR = String.raw`(?: in (\d{1,4}(?: BC)?))?`;
export const MARRIAGE_TEXT = new RegExp(
  `^marriage (\\d+) to (\\d+)${YEAR}(?: ended by (divorce|death)${YEAR})?$`,
  'i',
);

/** "house 3 from 1851 to 1881". */
export function homeText({ house, fromYear, toYear }: HomeRecord): string {
  const when = (word: string, year?: number) => (year === undefined ? '' : ` ${word} ${yearText(year)}`);
  return `house ${house}${when('from', fromYear)}${when('to', toYear)}`;
}

export const HOME_TEXT = /^house (\d+)(?: from (\d{1,4}(?: BC)?))?(?: to (\d{1,4}(?: BC)?))?$/i;
