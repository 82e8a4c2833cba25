import { FileError } from '../import-errors.ts';
import type { ReadResult, Source } from '../source.ts';
import { noteUnreadColumns } from './columns.ts';
import { dataRows, rowText } from './entries.ts';
import { isOurExport } from './export-layout.ts';
import { sectionsOf } from './gramps-sections.ts';
import { readOurExport } from './read-export.ts';
import { readGramps } from './read-gramps.ts';
import { readHouseholds } from './read-households.ts';
import { type Row, readRows, readTable } from './table.ts';

export const readCsv = (source: Source): ReadResult => readSheet(readRows(source), source);

/** Reads the rows of a CSV file or of a workbook's sheet. */
export function readSheet(allRows: Row[], source: Omit<Source, 'text'>): ReadResult {
  const { notes } = source;
  const rows = allRows.filter(({ cells }) => cells.some((cell) => cell.trim()));
  const sections = sectionsOf(rows);
  const table = sections?.[0] ?? readTable(rows, source);
  for (const title of table.titles) notes.add('titleRow', title.line, rowText(title));
  const isOurs = isOurExport(table.header);
  if (!isOurs) for (const each of sections ?? [table]) each.rows = dataRows(each, notes);
  if (sections) return readGramps(sections, source);

  if (!isOurs && table.rows.length === 0) throw new FileError('noRows');
  const result = isOurs ? readOurExport(table, source) : readHouseholds(table, source);
  noteUnreadColumns(table, result.columns ?? [], notes);
  return result;
}
