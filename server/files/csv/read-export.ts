import type { PersonRecord } from '../../village/records.ts';
import { EXTRA_FIELDS, readExtraFields } from '../extra-fields.ts';
import type { Notes } from '../notes.ts';
import { PeopleBuilder } from '../people-builder.ts';
import { houseNumber, PlacesBuilder } from '../places-builder.ts';
import type { ReadResult, Source } from '../report.ts';
import { LITERAL, readYear, yearsIn } from '../text/dates.ts';
import { readSex } from '../text/sexes.ts';
import { nameFromFile, toStorable, UNKNOWN } from '../text/tidy-names.ts';
import { describeColumns } from './columns.ts';
import { dataRows, plainNumber, rowText } from './entries.ts';
import { EXPORT_HEADERS, type ExportHeader, MARRIAGE_TEXT, unescapeFormula } from './export-layout.ts';
import { headerKey } from './headers.ts';
import { NO } from './member.ts';
import type { Table } from './table.ts';

// Reads our own CSV export literally: no ditto marks, no change of case. It may have been edited by hand.

type Cell = (header: ExportHeader | (string & {})) => string;
const HEADERS = [...EXPORT_HEADERS, ...EXTRA_FIELDS.map(({ name }) => name)];
const OUR_KEYS = HEADERS.map(headerKey);

export function isOurExport({ header }: Table): boolean {
  const keys = header.map(headerKey);
  return ['Person ID', 'Parent IDs', 'House ID', 'Street ID'].every((name) => keys.includes(headerKey(name)));
}

const listIn = (cell: string) =>
  cell
    .split(';')
    .map((item) => plainNumber(item.trim()))
    .filter(Boolean);

function personFacts(cell: Cell, line: number, notes: Notes): Omit<PersonRecord, 'id'> {
  const name = toStorable(cell('Forenames'), line, notes);
  if (!name) notes.add('missingName', line, cell('Surname'));
  const deathYear = readYear(plainNumber(cell('Death year')), line, notes, LITERAL);
  return {
    name: name || UNKNOWN,
    family: toStorable(cell('Surname'), line, notes) || undefined,
    sex: readSex(cell('Sex'), line, notes),
    birthYear: readYear(plainNumber(cell('Birth year')), line, notes, LITERAL),
    deathYear,
    dead: (deathYear === undefined && !NO.test(cell('Dead'))) || undefined,
    private: !NO.test(cell('Private')) || undefined,
    ...readExtraFields(({ name }) => cell(name), line, notes),
  };
}

/** Finds or builds a row's house. A row that was added by hand may have an address and no ids. */
function houseFinder(places: PlacesBuilder, notes: Notes) {
  const streets = new Map<string, number>();
  const houses = new Map<string, number>();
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

interface Linked {
  person: PersonRecord;
  parents: string;
  marriages: string;
}

function link(rows: Linked[], byId: Map<string, PersonRecord>, builder: PeopleBuilder, notes: Notes) {
  const weddings = new Map<string, { number: number; record: () => void }>();
  for (const { person, parents, marriages } of rows) {
    const line = builder.lineOf(person);
    const find = (id: string) => {
      if (!byId.has(id)) notes.add('danglingLink', line, `person ${id}`);
      return byId.get(id);
    };
    for (const parent of listIn(parents).map(find)) if (parent) builder.addParent(person, parent, line);
    for (const text of listIn(marriages)) {
      const [, number, id, from = '', ending, until = ''] = MARRIAGE_TEXT.exec(text) ?? [];
      if (id === undefined) notes.add('unreadCell', line, text);
      const spouse = id === undefined ? undefined : find(id);
      if (!spouse) continue;
      const key = `${number} ${[person.id, spouse.id].sort()}`;
      const endedBy = ending ? (/divorce/i.test(ending) ? 'divorce' : 'death') : undefined;
      const facts = {
        year: yearsIn(from, LITERAL)[0],
        endedBy,
        endYear: yearsIn(until, LITERAL)[0],
      } as const;
      if (!weddings.has(key))
        weddings.set(key, {
          number: Number(number),
          record: () => builder.marry(person, spouse, line, facts),
        });
    }
  }
  for (const { record } of [...weddings.values()].sort((a, b) => a.number - b.number)) record();
  builder.breakCycles();
}

export function readOurExport(table: Table, { notes, fileName }: Omit<Source, 'text'>): ReadResult {
  const keys = table.header.map(headerKey);
  const positions = new Map(HEADERS.map((header) => [header, keys.indexOf(headerKey(header))]));
  const builder = new PeopleBuilder(notes);
  const places = new PlacesBuilder(notes);
  const findHouse = houseFinder(places, notes);
  const byId = new Map<string, PersonRecord>();
  const linked: Linked[] = [];
  let name = '';

  for (const row of table.rows) {
    const { line, cells } = row;
    const cell: Cell = (header) => unescapeFormula(cells[positions.get(header) ?? -1]?.trim() ?? '');
    const id = plainNumber(cell('Person ID'));
    const isPerson = /^\d+$/.test(id) || cell('Forenames') || cell('Surname');
    if (!/^\d*$/.test(id) && dataRows({ ...table, rows: [row] }, notes).length === 0) continue;
    name ||= toStorable(cell('Village'), line, notes);
    const residence = findHouse(cell, line);
    if (!isPerson) {
      if (id || !(cell('Street') || cell('Village'))) notes.add('notAPerson', line, rowText(row));
      continue;
    }
    const person = builder.add({ ...personFacts(cell, line, notes), residence }, line, Number(id));
    if (byId.has(id)) notes.add('repeatedId', line, id);
    else if (id) byId.set(id, person);
    linked.push({ person, parents: cell('Parent IDs'), marriages: cell('Marriages') });
  }
  link(linked, byId, builder, notes);

  const columns = describeColumns(table);
  for (const column of columns) if (OUR_KEYS.includes(headerKey(column.header))) column.field = 'pentref';
  const records = places.records(name || nameFromFile(fileName), builder);
  for (const list of [records.streets, records.houses, records.people]) list.sort((a, b) => a.id - b.id);
  return { records, columns };
}
