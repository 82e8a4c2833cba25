import { FileError } from '../import-errors.ts';
import { PeopleBuilder } from '../people-builder.ts';
import { mostCommon, PlacesBuilder } from '../places-builder.ts';
import type { ReadResult, Source } from '../report.ts';
import { nameFromFile, ordinaryCase, toStorable } from '../text/tidy-names.ts';
import { identifyColumns } from './columns.ts';
import { dataRows, readEntries, rowText } from './entries.ts';
import type { Field } from './fields.ts';
import { findHomes } from './homes.ts';
import { Households } from './households.ts';
import { memberReader } from './member.ts';
import { isOurExport, readOurExport } from './read-export.ts';
import { linkFamily } from './relations.ts';
import { type Row, readRows, readTable, type Table } from './table.ts';

/** Finds a British or American census year, or a National Archives series such as RG9 (1861). */
function censusYearIn(text: string): number | undefined {
  const year = /(?<!\d)(179|18\d|19[0-5])[01](?!\d)/.exec(text)?.[0];
  const series = /\bRG ?(0?9|1[0-5])/i.exec(text)?.[1];
  return year ? Number(year) : series ? 1771 + 10 * Number(series) : undefined;
}

function readHouseholds(table: Table, source: Omit<Source, 'text'>): ReadResult {
  const { notes, fileName } = source;
  const columns = identifyColumns(table, source.columns);
  const has = (field: Field) => columns.some((column) => column.field === field);
  const idField = (['dwelling', 'household'] as const).find(has);

  const builder = new PeopleBuilder(notes);
  const readMember = memberReader(builder, notes, source.year);
  const households = new Households(idField, notes);
  for (const entry of readEntries(table.rows, columns, notes)) households.add(entry, readMember(entry));
  if (builder.people.size === 0) throw new FileError('nobody');
  for (const { families } of households.list)
    for (const family of families) linkFamily(family, builder, notes);

  const [town = ''] = mostCommon(households.list.map(({ entry }) => entry.town)) ?? [];
  const name = toStorable(ordinaryCase(town), 1, notes) || nameFromFile(fileName);
  const places = new PlacesBuilder(notes);
  places.addHomes(findHomes(households.list, name, idField !== undefined, notes));

  const suggestedYear = source.year
    ? undefined
    : censusYearIn([...table.titles.map(rowText), nameFromFile(fileName)].join(' '));
  return { records: places.records(name, builder), columns, suggestedYear };
}

export const readCsv = (source: Source): ReadResult => readSheet(readRows(source), source);

/** Reads the rows of a CSV file or of a workbook's sheet. */
export function readSheet(rows: Row[], source: Omit<Source, 'text'>): ReadResult {
  const whole = readTable(rows.filter(rowText), source);
  for (const title of whole.titles) source.notes.add('titleRow', title.line, rowText(title));
  if (isOurExport(whole)) return readOurExport(whole, source);
  const table = { ...whole, rows: dataRows(whole, source.notes) };
  if (table.rows.length === 0) throw new FileError('noRows');
  return readHouseholds(table, source);
}
