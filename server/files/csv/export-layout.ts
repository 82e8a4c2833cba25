import type { MarriageRecord } from '../../village/records.ts';

// The layout of our own CSV. Its ids hold what a census cannot: any parent, any marriage, and two
// streets of one name.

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

export type ExportHeader = (typeof EXPORT_HEADERS)[number];

// A spreadsheet runs a cell that starts with one of these as a formula, unless an apostrophe comes
// first. One that is set to split at semicolons sees a new cell after each of those too.
const RISKY = String.raw`(?=[\s"]*[=+\-@＝＋－＠'])`;
const UNGUARDED = new RegExp(`(^|;)${RISKY}`, 'g');
const GUARDED = new RegExp(`(^|;)'${RISKY}`, 'g');

export const guard = (text: string) => text.replace(UNGUARDED, "$1'");
export const unguard = (cell: string) => cell.replace(GUARDED, '$1');

/** With no minus sign, which would need guarding. */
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
