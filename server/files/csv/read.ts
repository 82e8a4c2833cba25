import { InputError } from '../../village/input-error.ts';
import { PeopleBuilder } from '../people-builder.ts';
import type { Reading, Source } from '../report.ts';
import { commonest, StreetPlan } from '../street-plan.ts';
import { nameFromFile, ordinaryCase, storable } from '../text/tidy-names.ts';
import { understandColumns } from './columns.ts';
import { dataRows, readEntries, rowText } from './entries.ts';
import type { Field } from './fields.ts';
import { findHomes } from './homes.ts';
import { Households } from './households.ts';
import { memberReader } from './member.ts';
import { isOurExport, readOurExport } from './read-export.ts';
import { linkFamily } from './relations.ts';
import { readTable, type Table } from './table.ts';

/** A year in which Britain or America took a census, or the archives' class for one: RG9 is 1861. */
function censusYearIn(text: string): number | undefined {
  const year = /(?<!\d)(179|18\d|19[0-5])[01](?!\d)/.exec(text)?.[0];
  const series = /\bRG ?(0?9|1[0-5])/i.exec(text)?.[1];
  return year ? Number(year) : series ? 1771 + 10 * Number(series) : undefined;
}

function readHouseholds(table: Table, source: Source): Reading {
  const { notes, fileName } = source;
  const columns = understandColumns(table, source.columns);
  const has = (field: Field) => columns.some((column) => column.field === field);
  const idField = (['dwelling', 'household'] as const).find(has);

  const builder = new PeopleBuilder(notes);
  const readMember = memberReader(builder, notes, source.year);
  const households = new Households(idField, notes);
  for (const entry of readEntries(table.rows, columns, notes)) households.add(entry, readMember(entry));
  if (builder.people.size === 0) throw new InputError('The file has nobody in it.');
  for (const { families } of households.list)
    for (const family of families) linkFamily(family, builder, notes);

  const [town = ''] = commonest(households.list.map(({ entry }) => entry.town)) ?? [];
  const name = storable(ordinaryCase(town), 1, notes) || nameFromFile(fileName);
  const plan = new StreetPlan(notes);
  plan.settle(findHomes(households.list, name, idField !== undefined, notes));

  const { streets, houses } = plan;
  const records = {
    name,
    streets,
    houses,
    people: [...builder.people.values()],
    marriages: builder.marriages,
  };
  const suggestedYear = source.year
    ? undefined
    : censusYearIn([...table.titles.map(rowText), nameFromFile(fileName)].join(' '));
  return { records, columns, suggestedYear };
}

export function readCsv(source: Source): Reading {
  const whole = readTable(source);
  for (const title of whole.titles) source.notes.add('titleRow', title.line, rowText(title));
  if (isOurExport(whole)) return readOurExport(whole, source);
  const table = { ...whole, rows: dataRows(whole, source.notes) };
  if (table.rows.length === 0)
    throw new InputError(
      'The file is not a village file or GEDCOM, and as CSV it has no rows below its header.',
    );
  return readHouseholds(table, source);
}
