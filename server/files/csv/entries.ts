import type { Notes } from '../notes.ts';
import { readYear } from '../text/dates.ts';
import { DITTO, tidy } from '../text/tidy-names.ts';
import type { Column, Field } from './fields.ts';
import { headerKey, isTally, isVerbatim } from './headers.ts';
import type { Row, Table } from './table.ts';

/** A row, keyed by field. Ditto marks are replaced by the value above, and empty cells are left out. */
export type Entry = Partial<Record<Field, string>> & { line: number; censusYear?: number };

const NOTHING =
  /^([-–?.*]+|n\/?a|#n\/a|#[\w/]+[!?]|nan|null|n\.?k\.?|unk|unknown|not known|\[?(blank|illegible)\]?)$/i;
export const ADDRESS: Field[] = ['house-number', 'house-name', 'street', 'address'];
/** These are often written only where they change. */
const UNTIL_CHANGED: Field[] = ['town', 'district', 'year'];
const PLACES: Field[] = ['household', 'dwelling', 'house-number', 'address'];
/** The row under the header of FreeCEN's older layout, which shows each column's width. */
const WIDTH_MASK = /^(abcdef[a-z]*|#{3,}a?)$/;

const TOTAL = /^((grand |sub)?totals?\b[\s\d:]*|#\s.*)$/i;
/** Alone in a row, these are about the sheet: "Page 2", "Source: RG11". */
const REMARK = /^(\p{L}+: |(page|folio|sheet) \d|transcribed |end of |©)/iu;
/** A wife's other surname: "Lloyd (née Rees)", "Müller geb. Schulz", "Dupont femme Martin". */
const OTHER_SURNAME = /,? \(?(n[ée]e|geb\.|født|född|femme|épouse|veuve) [^,)]+\)?/;

/** A spreadsheet may save 17 as "17.0" or "1.7E+01", and some keyboards type it "１７". */
export function plainNumber(cell: string): string {
  const digits = /^[０-９]+$/.test(cell) ? cell.normalize('NFKC') : cell;
  return /^\d+([.,]0+|(\.\d+)?E\+\d+)$/.test(digits) ? String(Number(digits.replace(',', '.'))) : digits;
}

/** Dividing lines, and remarks on the columns such as "(years)". */
const isDecoration = (cell: string) => /^\s*([-=_*`~]*|```\w+|\([^()]*\))\s*$/.test(cell);

/** A printed form numbers its columns, in a row under the header. */
const numbersColumns = (cells: string[]) =>
  cells.length > 2 &&
  cells.every((cell, i) => !cell.trim() || Number(cell) === Number(cells[0]) + i) &&
  cells[2];

export const rowText = ({ cells }: Row) =>
  cells
    .map((cell) => cell.trim())
    .filter(Boolean)
    .join(', ');

/** The rows that hold data: not width masks, headings, totals, or the header again at the top of each page. */
export function dataRows({ header, rows }: Table, notes: Notes): Row[] {
  const keys = header.map(headerKey);
  const named = keys.findIndex(Boolean);
  const isHeader = (cells: string[]) =>
    named >= 0 &&
    cells[named]?.trim().toLowerCase() === header[named]?.toLowerCase() &&
    keys.every((key, i) => key === headerKey(cells[i] ?? ''));

  return rows.filter((row) => {
    const { line, cells } = row;
    const [first = '', second] = cells.map((cell) => cell.trim()).filter(Boolean);
    if (
      row.isHeading ||
      TOTAL.test(first) ||
      (!second && REMARK.test(first)) ||
      cells.every(isDecoration) ||
      isHeader(cells) ||
      numbersColumns(cells) ||
      cells.filter((cell) => WIDTH_MASK.test(cell)).length > 1
    ) {
      notes.add('notAPerson', line, rowText(row));
      return false;
    }
    const extra = rowText({ line, cells: cells.slice(header.length) });
    if (extra) notes.add('extraCells', line, extra);
    return true;
  });
}

/** How the cells of several columns for one field are combined. For other fields, the first is used. */
const COMBINE: Partial<Record<Field, (first: string, second: string) => string>> = {
  address: (first, second) => `${first}, ${second}`,
  district: (first, second) => `${first}, ${second}`,
  notes: (first, second) => `${first}\n${second}`,
  born: fullerDate,
  died: fullerDate,
};

/** Of a year and a date, the date, unless it has no year. */
function fullerDate(first: string, second: string): string {
  return /\d{4}/.test(second) && (second.length > first.length || !/\d{4}/.test(first)) ? second : first;
}

function tidyCell(cell: string, field: Field): string {
  if (field === 'notes') return cell.trim();
  const text = tidy(field === 'address' || field === 'street' ? cell.trim().replace(/,?\n/g, ', ') : cell);
  // Some programs write ="0012" to keep the leading zeros.
  const plain = plainNumber(text.replace(/^="(.*)"$/, '$1'));
  // A cell that is formatted as a number shows the year 1970 as "1,970".
  return /^(born|died|year)$/.test(field) ? plain.replace(/^([12])[,. '](?=\d{3}$)/, '$1') : plain;
}

const isDittoWord = (word: string) => DITTO.test(word) || word === 'id';

/** Fills in a ditto for part of a place: "Do, Corwen" below "Merioneth, Bala". "Do Do" is one ditto. */
function withDittosFilled(cell: string, above: string): string {
  if (cell.split(/,? /).every(isDittoWord)) return DITTO.test(cell) ? cell : '〃';
  const separator = above.includes(', ') ? ', ' : ' ';
  const [parts, partsAbove] = [cell.split(cell.includes(', ') ? ', ' : ' '), above.split(separator)];
  if (!parts.some(isDittoWord) || parts.length !== partsAbove.length) return cell;
  return parts.map((part, i) => (isDittoWord(part) ? partsAbove[i] : part)).join(separator);
}

/** With `isLiteral`, for a sheet that a program wrote, each row gives an entry and has no ditto marks. */
export function readEntries(
  rows: Row[],
  columns: Column[],
  notes: Notes,
  { isLiteral = false } = {},
): Entry[] {
  const read = columns
    .toSorted((a, b) => Number(isVerbatim(a.header)) - Number(isVerbatim(b.header)))
    .flatMap(({ field, position, header }) =>
      field && field !== 'pentref'
        ? [{ field, position, isTally: field === 'dwelling' && isTally(header), above: '' }]
        : [],
    );
  const entries: Entry[] = [];
  let year: { text?: string; value?: number } = {};

  for (const row of rows) {
    const entry: Entry = { line: row.line };
    let isEmpty = !isLiteral;
    const givesPlace = () =>
      read.some(({ field, position }) => PLACES.includes(field) && /\d/.test(row.cells[position - 1] ?? ''));
    for (const column of read) {
      const { field, position, above } = column;
      let cell = tidyCell(row.cells[position - 1] ?? '', field);
      if (cell) isEmpty = false;
      if (column.isTally && cell === '1') cell = `line ${row.line}`;
      if (cell && !isLiteral && (field === 'birthplace' || field === 'occupation'))
        cell = withDittosFilled(cell, above);
      if ((field === 'surname' || field === 'full-name') && OTHER_SURNAME.test(cell)) {
        notes.add('otherNames', row.line, cell);
        cell = cell.replace(OTHER_SURNAME, '');
      }
      // "Do" is also a name, most likely in the first row of a household.
      const mayBeName = /^D[oO]$/.test(cell) && (field === 'surname' || field === 'forenames');
      const isDitto =
        !isLiteral && DITTO.test(cell) && !(mayBeName && (field === 'forenames' || !above || givesPlace()));
      if (isDitto && mayBeName) notes.add('dittoSurname', row.line, `${cell} as ${above}`);
      // A dash means the surname above. In other columns it means an empty cell.
      const isDash = isDitto && /^[-—_]/.test(cell) && field !== 'surname';
      const isName = /^\p{L}+$/u.test(cell) && /name/.test(field) && field !== 'house-name';
      const isBlank = !cell || isDash || (!isDitto && !isName && NOTHING.test(cell));
      if (!isBlank && !isDitto) column.above = cell;
      if (!column.above || (isBlank && !UNTIL_CHANGED.includes(field))) continue;
      const first = entry[field];
      entry[field] =
        first && first !== column.above ? (COMBINE[field]?.(first, column.above) ?? first) : column.above;
    }
    if (entry.year !== year.text)
      year = { text: entry.year, value: readYear(entry.year ?? '', row.line, notes) };
    if (year.value) entry.censusYear = year.value;
    if (isEmpty) notes.add('notAPerson', row.line, rowText(row));
    else entries.push(entry);
  }
  return entries;
}
