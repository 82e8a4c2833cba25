import type { Notes } from '../notes.ts';
import { tidy } from '../text/tidy-names.ts';
import type { Column, Field } from './fields.ts';
import { headerKey } from './headers.ts';
import type { Row, Table } from './table.ts';

/** A row, keyed by field. Ditto marks are replaced by the value above, and empty cells are left out. */
export type Entry = Partial<Record<Field, string>> & { line: number };

/** Ways to write "the same as above": a mark, a word, or the long dash of American censuses. */
export const DITTO = /^(["“”„〃]+|''|’’|,,|(ditto|dto)\.?|do\.?|d°|same|-{2,}|[—_]+)$/i;
const NOTHING = /^([-–?.*]+|n\/?a|#n\/a|null|n\.?k\.?|unk|unknown|not known|\[?(blank|illegible)\]?)$/i;
const PLACES: Field[] = ['household', 'dwelling', 'house-number', 'address'];
/** The row under the header of FreeCEN's older layout, which shows each column's width. */
const WIDTH_MASK = /^(abcdef[a-z]*|#{3,}a?)$/;

/** A spreadsheet may save 17 as "17.0" or "1.7E+01", and some keyboards type it "１７". */
export function plainNumber(cell: string): string {
  const digits = /^[０-９]+$/.test(cell) ? cell.normalize('NFKC') : cell;
  return /^\d+([.,]0+|(\.\d+)?E\+\d+)$/.test(digits) ? String(Number(digits.replace(',', '.'))) : digits;
}

/** Dividing lines, and remarks on the columns such as "(years)". */
const isDecoration = (cell: string) => /^\s*([-=_*`~]*|```\w+|\([^()]*\))\s*$/.test(cell);

export const rowText = ({ cells }: Row) =>
  cells
    .map((cell) => cell.trim())
    .filter(Boolean)
    .join(', ');

/** The rows that hold data: not width masks, totals, or the header again at the top of each page. */
export function dataRows({ header, rows }: Table, notes: Notes): Row[] {
  const keys = header.map(headerKey);
  const named = keys.findIndex(Boolean);
  const isHeader = (cells: string[]) =>
    named >= 0 &&
    cells[named]?.trim().toLowerCase() === header[named]?.toLowerCase() &&
    keys.every((key, i) => key === headerKey(cells[i] ?? ''));

  return rows.filter((row) => {
    const { line, cells } = row;
    const isTotal = /^((grand |sub)?totals?\b[\s\d:]*|#\s.*)$/i.test(
      cells.find((cell) => cell.trim())?.trim() ?? '',
    );
    if (
      isTotal ||
      cells.every(isDecoration) ||
      isHeader(cells) ||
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

export function* readEntries(rows: Row[], columns: Column[], notes: Notes): Generator<Entry> {
  const above: Partial<Record<Field, string>> = {};
  const read = columns.flatMap(({ field, position }) =>
    field && field !== 'pentref' ? [{ field, position }] : [],
  );
  for (const row of rows) {
    const entry: Entry = { line: row.line };
    let isEmpty = true;
    const givesPlace = () =>
      read.some(({ field, position }) => PLACES.includes(field) && /\d/.test(row.cells[position - 1] ?? ''));
    for (const { field, position } of read) {
      // Some programs write ="0012" to keep the leading zeros.
      const cell = plainNumber(tidy(row.cells[position - 1] ?? '').replace(/^="(.*)"$/, '$1'));
      if (!cell) continue;
      isEmpty = false;
      // "Do" is also a name, most likely in the first row of a household.
      const mayBeName = /^D[oO]$/.test(cell) && (field === 'surname' || field === 'forenames');
      const isDitto =
        DITTO.test(cell) && !(mayBeName && (field === 'forenames' || !above.surname || givesPlace()));
      if (isDitto && mayBeName) notes.add('dittoSurname', row.line, `${cell} as ${above[field]}`);
      // A dash means the surname above. In other columns it means an empty cell.
      if (isDitto && /^[-—_]/.test(cell) && field !== 'surname') continue;
      if (isDitto) entry[field] = above[field];
      else if (
        !NOTHING.test(cell) ||
        (/^\p{L}+$/u.test(cell) && /name/.test(field) && field !== 'house-name')
      )
        entry[field] = above[field] = cell;
    }
    if (isEmpty) notes.add('notAPerson', row.line, rowText(row));
    else yield entry;
  }
}
