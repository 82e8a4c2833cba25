import { isDate, withYears } from '../../village/dates.ts';
import type { Field } from '../../village/entities/fields.ts';
import type { PersonRecord } from '../../village/records.ts';
import { EXTRA_FIELDS, readExtraFields } from '../extra-fields.ts';
import type { Notes } from '../notes.ts';
import { PeopleBuilder } from '../people-builder.ts';
import { houseNumber, PlacesBuilder } from '../places-builder.ts';
import type { ReadResult, Source } from '../source.ts';
import { LITERAL, readDate, readYear } from '../text/dates.ts';
import { readSex } from '../text/sexes.ts';
import { nameFromFile, toStorable, UNKNOWN } from '../text/tidy-names.ts';
import { describeColumns } from './columns.ts';
import { dataRows, plainNumber, rowText } from './entries.ts';
import { EXPORT_HEADERS, type ExportHeader, OPTIONAL_HEADERS, unescapeFormula } from './export-layout.ts';
import { type Linked, linkHomes, linkPeople } from './export-links.ts';
import { headerKey } from './headers.ts';
import { NO } from './life.ts';
import type { Table } from './table.ts';

// Reads our own CSV export literally: no ditto marks, no change of case. It may have been edited by hand.

type Cell = (header: ExportHeader | (string & {})) => string;
const HEADERS = [...EXPORT_HEADERS, ...OPTIONAL_HEADERS, ...EXTRA_FIELDS.map(({ name }) => name)];
const OUR_KEYS = HEADERS.map(headerKey);

function personFacts(cell: Cell, line: number, notes: Notes): Omit<PersonRecord, 'id'> {
  const name = toStorable(cell('Forenames'), line, notes);
  if (!name) notes.add('missingName', line, cell('Surname'));
  const deathYear = readYear(plainNumber(cell('Death year')), line, notes, LITERAL);
  // A spreadsheet rewrites 1902-11-03 in its own way.
  const extraCell = ({ name, kind }: Field) =>
    kind === 'date' && !isDate(cell(name)) ? (readDate(cell(name), line, notes)?.iso ?? '') : cell(name);
  const facts = withYears({
    name: name || UNKNOWN,
    family: toStorable(cell('Surname'), line, notes) || undefined,
    sex: readSex(cell('Sex'), line, notes),
    birthYear: readYear(plainNumber(cell('Birth year')), line, notes, LITERAL),
    deathYear,
    private: !NO.test(cell('Private')) || undefined,
    ...readExtraFields(extraCell, line, notes),
  });
  return { ...facts, dead: (facts.deathYear === undefined && !NO.test(cell('Dead'))) || undefined };
}

/** Finds or builds a row's house. A row that was added by hand may have an address and no ids. */
function houseFinder(places: PlacesBuilder, houses: Map<string, number>, notes: Notes) {
  const streets = new Map<string, number>();
  const findOrAdd = (known: Map<string, number>, id: string, name: string, add: () => number) => {
    const found = known.get(id || `\n${name}`) ?? add();
    for (const key of [id, `\n${name}`]) if (key && !known.has(key)) known.set(key, found);
    return found;
  };

  return (cell: Cell, line: number): number | undefined => {
    const streetId = plainNumber(cell('Street ID'));
    const houseId = plainNumber(cell('House ID'));
    const digits = plainNumber(cell('House number'));
    const hasHouse = houseId || digits || cell('House name');
    if (!streetId && !cell('Street')) {
      if (hasHouse && !houses.has(houseId)) notes.add('danglingLink', line, 'a house with no street');
      return houses.get(houseId);
    }
    const street = findOrAdd(streets, streetId, cell('Street'), () =>
      places.addStreet(cell('Street'), line, Number(streetId)),
    );
    if (!hasHouse) return undefined;
    const number = houseNumber(digits);
    const name = cell('House name') || (number === undefined ? digits : '');
    if (digits && number === undefined && name !== digits) notes.add('unreadCell', line, digits);
    return findOrAdd(houses, houseId, `${street} ${number} ${name}`, () =>
      places.addHouse(street, { number, name }, line, Number(houseId)),
    );
  };
}

export function readOurExport(table: Table, { notes, fileName, year }: Omit<Source, 'text'>): ReadResult {
  const keys = table.header.map(headerKey);
  const positions = new Map(HEADERS.map((header) => [header, keys.indexOf(headerKey(header))]));
  const builder = new PeopleBuilder(notes);
  const places = new PlacesBuilder(notes);
  const houses = new Map<string, number>();
  const findHouse = houseFinder(places, houses, notes);
  const byId = new Map<string, PersonRecord>();
  const linked: Linked[] = [];
  let name = '';
  let presentYear: number | undefined;

  for (const row of table.rows) {
    const { line, cells } = row;
    const cell: Cell = (header) => unescapeFormula(cells[positions.get(header) ?? -1]?.trim() ?? '');
    const id = plainNumber(cell('Person ID'));
    const isPerson = /^\d+$/.test(id) || cell('Forenames') || cell('Surname');
    if (!/^\d*$/.test(id) && dataRows({ ...table, rows: [row] }, notes).length === 0) continue;
    name ||= toStorable(cell('Village'), line, notes);
    presentYear ??= readYear(plainNumber(cell('Present year')), line, notes, LITERAL);
    const residence = findHouse(cell, line);
    if (!isPerson) {
      if (id || !(cell('Street') || cell('Village'))) notes.add('notAPerson', line, rowText(row));
      continue;
    }
    const person = builder.add({ ...personFacts(cell, line, notes), residence }, line, Number(id));
    if (byId.has(id)) notes.add('repeatedId', line, id);
    else if (id) byId.set(id, person);
    linked.push({ person, parents: cell('Parent IDs'), marriages: cell('Marriages'), homes: cell('Homes') });
  }
  linkPeople(linked, byId, builder);
  for (const row of linked) if (row.homes) linkHomes(row, houses, builder);

  const columns = describeColumns(table);
  for (const column of columns) if (OUR_KEYS.includes(headerKey(column.header))) column.field = 'pentref';
  const records = places.records(name || nameFromFile(fileName), builder);
  for (const list of [records.streets, records.houses, records.people]) list.sort((a, b) => a.id - b.id);
  return { records: { ...records, presentYear: year ?? presentYear }, columns };
}
