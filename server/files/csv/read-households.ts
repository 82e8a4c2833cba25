import { FileError } from '../import-errors.ts';
import { nameOf, PeopleBuilder } from '../people-builder.ts';
import { mostCommon, PlacesBuilder } from '../places-builder.ts';
import type { ReadResult, Source } from '../source.ts';
import { nameFromFile, toStorable } from '../text/tidy-names.ts';
import { identifyColumns } from './columns.ts';
import { readEntries, rowText } from './entries.ts';
import type { Field } from './fields.ts';
import { findHeads, headFirstRow, numberHeads } from './heads.ts';
import { findHomes, townIn } from './homes.ts';
import { Households } from './households.ts';
import { memberReader } from './member.ts';
import { linkFamily } from './relations.ts';
import { separateRestarts } from './restarts.ts';
import type { Table } from './table.ts';
import { Values } from './values.ts';
import { splitWholeNames } from './whole-names.ts';

/** Finds a British or American census year, or a National Archives series such as RG9 (1861). */
function censusYearIn(text: string): number | undefined {
  const year = /(?<!\d)(179|18\d|19[0-5])[01](?!\d)/.exec(text)?.[0];
  const series = /\bRG ?(0?9|1[0-5])/i.exec(text)?.[1];
  return year ? Number(year) : series ? 1771 + 10 * Number(series) : undefined;
}

/** Reads a census, or any sheet with a row for each person. */
export function readHouseholds(table: Table, source: Omit<Source, 'text'>): ReadResult {
  const { notes, fileName } = source;
  const values = new Values(table.header, source);
  const columns = identifyColumns(table, values, source.columns);
  const columnOf = (field: Field) => columns.find((column) => column.field === field);
  const entries = readEntries(table.rows, columns, notes);
  const names = splitWholeNames(entries, columnOf('full-name')?.header ?? '', source, notes);

  const builder = new PeopleBuilder(notes);
  const sheet = { entries, wholeNames: names.split, values, censusYear: source.year };
  const readMember = memberReader(sheet, builder);
  const rows = entries.map((entry) => ({ entry, member: readMember(entry) }));
  if (builder.people.length === 0) throw new FileError('nobody');

  const idField = (['dwelling', 'household'] as const).find(columnOf);
  findHeads(rows, notes);
  if (idField) numberHeads(rows, idField, notes);
  const hasStreets = columnOf('street') ?? columnOf('address');
  if (idField || !hasStreets) separateRestarts(rows, idField ?? 'house-number', notes);
  const households = new Households(idField, notes);
  for (const { entry, member } of rows) households.add(entry, member);
  for (const family of households.list.flatMap(({ families }) => families)) {
    headFirstRow(family, notes);
    linkFamily(family, builder);
  }

  const [town = ''] = mostCommon(households.list.map(({ entry }) => entry.town)) ?? [];
  const name = toStorable(townIn(town).town ?? '', 1, notes) || nameFromFile(fileName);
  const places = new PlacesBuilder(notes);
  places.addHomes(findHomes(households.list, name, idField !== undefined, notes));

  let presentYear = source.year;
  for (const { entry, member } of rows) {
    const fromYear = source.year ?? entry.censusYear;
    if (fromYear === undefined || !member) continue;
    presentYear = Math.max(presentYear ?? fromYear, fromYear);
    const { residence: house, birthYear = fromYear, deathYear = fromYear } = member.person;
    // A birth after today is reported for every format.
    if (house && birthYear > fromYear && birthYear <= new Date().getFullYear())
      notes.add('inFuture', entry.line, `${nameOf(member.person)} (${birthYear}–)`);
    if (house && birthYear <= fromYear && fromYear <= deathYear) member.person.homes = [{ house, fromYear }];
  }

  const titles = [source.sheet, ...table.titles.map(rowText), nameFromFile(fileName)].join(' ');
  return {
    records: { ...places.records(name, builder), presentYear },
    columns,
    nameOrder: names.order,
    unknownValues: values.unknown(),
    suggestedYear: presentYear ? undefined : censusYearIn(titles),
  };
}
