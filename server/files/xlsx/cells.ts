import type { Cell, CellValue, Sheet } from 'hucre';
import type { Row } from '../csv/table.ts';
import type { Notes } from '../notes.ts';

const DAY_MS = 86_400_000;
const EXCEL_FIRST_DAY = Date.UTC(1900, 0, 1);

/** A date as far as its cell shows it, since "Nov 1902" is stored as the first of that month. */
function dateText(date: Date, format: string, isFrom1904: boolean): string {
  // Excel has no dates before 1900. Programs that do count them from a day earlier than it would.
  const time = date.getTime() - (!isFrom1904 && date.getTime() < EXCEL_FIRST_DAY ? DAY_MS : 0);
  const [year, month, day] = /^\d{4}-\d\d-\d\d/.exec(new Date(time).toJSON() ?? '')?.[0].split('-') ?? [];
  if (!year) return '#####';
  const codes = format.replace(/"[^"]*"|\[[^\]]*\]|\\./g, '');
  // An age of 3/12 becomes a day in this year as it is typed.
  if (!/[ye]/i.test(codes)) return day === '12' ? `${Number(month)}/12` : `${Number(day)}/${Number(month)}`;
  return (/d/i.test(codes) ? [year, month, day] : /m/i.test(codes) ? [year, month] : [year]).join('-');
}

function textOf(value: CellValue, format: string | undefined, isFrom1904: boolean): string {
  if (value instanceof Date) return dateText(value, format ?? 'ymd', isFrom1904);
  // Excel shows 15 digits, which hides the rounding errors of its formulas.
  if (typeof value === 'number') return String(Number(value.toPrecision(15)));
  return String(value ?? '')
    .replace(/\r\n?/g, '\n')
    .replace(/^(\d{4}-\d\d-\d\d)T[\d:.]+Z?$/, '$1')
    .trim();
}

/** A formula that failed, or that no spreadsheet has yet worked out. */
const hasNoValue = ({ type, formula, value }: Cell) =>
  type === 'error' || (formula !== undefined && value === null);

/** A cell that is merged downwards, such as a household's address, holds for each row beside it. One that is merged across is a heading. */
function readMerges(rows: Map<number, Row>, { merges = [], rows: { length } }: Sheet) {
  for (const { startRow, endRow, startCol, endCol } of merges) {
    const first = rows.get(startRow);
    const text = first?.cells[startCol];
    if (first && text && endCol - startCol > 1) first.isHeading = first.cells.filter(Boolean).length === 1;
    for (let at = startRow + 1; text && at <= Math.min(endRow, length); at++) {
      const row = rows.get(at);
      if (row) row.cells[startCol] = text;
    }
  }
}

/** A sheet's rows as text, without the empty ones. */
export function rowsOf(sheet: Sheet, isFrom1904: boolean, notes: Notes): Row[] {
  const rows = new Map<number, Row>();
  for (const [at, values] of sheet.rows.entries()) {
    const line = at + 1;
    const cells = values.map((value, column) => {
      const cell = sheet.cells?.get(`${at},${column}`);
      if (!cell || !hasNoValue(cell)) return textOf(value, cell?.style?.numFmt, isFrom1904);
      notes.add('noValue', line, String(cell.value ?? `=${cell.formula}`));
      return '';
    });
    if (!cells.some(Boolean)) continue;
    rows.set(at, { line, cells });
    if (sheet.rowDefs?.get(at)?.hidden) notes.add('hiddenRow', line, cells.filter(Boolean).join(', '));
  }
  readMerges(rows, sheet);
  return [...rows.values()];
}
