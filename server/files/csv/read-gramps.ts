import type { PersonRecord } from '../../village/records.ts';
import { presumedDead } from '../gedcom/presume-dead.ts';
import { FileError } from '../import-errors.ts';
import { nameOf, PeopleBuilder } from '../people-builder.ts';
import { type Home, PlacesBuilder } from '../places-builder.ts';
import type { ReadResult, Source } from '../source.ts';
import { addressParts, readStreetAddress } from '../text/addresses.ts';
import { readYear } from '../text/dates.ts';
import { nameFromFile } from '../text/tidy-names.ts';
import { identifyColumns, noteUnreadColumns } from './columns.ts';
import { readEntries } from './entries.ts';
import type { Column } from './fields.ts';
import { cellsOf, columnsOf, idOf, type Section } from './gramps-sections.ts';
import { memberReader } from './member.ts';
import { Values } from './values.ts';
import { splitWholeNames } from './whole-names.ts';

const DEEPEST_PLACE = 10;

/** Returns a function that turns a place's id into its name, and those of the places around it. */
function placeNamer(sections: Section[]) {
  const places = new Map(cellsOf(sections, 'place').map((place) => [idOf(place.place), place]));
  const nameOfPlace = (text: string, inside: unknown[] = []): string => {
    const place = places.get(idOf(text));
    if (!place) return /^\[\w+\]$/.test(text) ? '' : text;
    if (inside.includes(place) || inside.length === DEEPEST_PLACE) return '';
    if (place.title && (place.title !== place.name || !place.within)) return place.title;
    const larger = place.within && nameOfPlace(place.within, [...inside, place]);
    return [place.name, larger].filter(Boolean).join(', ');
  };
  return nameOfPlace;
}

/** A couple is married only if the row says something of a wedding: Gramps lists every family here. */
function linkFamilies(sections: Section[], byId: Map<string, PersonRecord>, builder: PeopleBuilder) {
  const { notes } = builder;
  const find = <Found>(known: Map<string, Found>, id: string | undefined, line: number) => {
    if (id && !known.has(idOf(id))) notes.add('danglingLink', line, id);
    return id ? known.get(idOf(id)) : undefined;
  };
  const couples = new Map<string, PersonRecord[]>();
  for (const { line, marriage, husband, wife, date = '', place, source } of cellsOf(sections, 'marriage')) {
    const couple = [husband, wife].flatMap((id) => find(byId, id, line) ?? []);
    couples.set(idOf(marriage), couple);
    const [one, other] = couple;
    if (!one || !other) continue;
    if (date || place || source) builder.marry(one, other, line, { year: readYear(date, line, notes) });
    else notes.add('notMarried', line, `${nameOf(one)}, ${nameOf(other)}`);
  }
  for (const { line, family, child: id } of cellsOf(sections, 'family')) {
    const child = find(byId, id, line);
    for (const parent of find(couples, family, line) ?? []) if (child) builder.addParent(child, parent, line);
  }
}

/** Reads the CSV that Gramps exports: tables of places, people, marriages and children, joined by ids. */
export function readGramps(sections: Section[], source: Omit<Source, 'text'>): ReadResult {
  const { notes, year } = source;
  const builder = new PeopleBuilder(notes);
  const nameOfPlace = placeNamer(sections);
  const byId = new Map<string, PersonRecord>();
  const homes: Home[] = [];
  const tables = sections.filter(({ kind }) => kind === 'person');
  const values = new Values(tables[0]?.header ?? [], source);
  let columns: Column[] | undefined;

  for (const table of tables) {
    const own = columnsOf(table);
    // Of the columns that only Gramps has, just the surname's prefix is one of our fields.
    const mapping = Object.fromEntries(
      own.map(([name, at]) => [at + 1, name === 'prefix' ? 'particle' : 'ignore']),
    );
    const found = identifyColumns(table, values, { ...mapping, ...source.columns });
    for (const [, at] of own) if (found[at]) found[at].field ??= 'pentref';
    noteUnreadColumns(table, found, notes);
    columns ??= found;

    const entries = readEntries(table.rows, found, notes, { isLiteral: true });
    const wholeNames = splitWholeNames(entries, '', source, notes).split;
    const readMember = memberReader({ entries, wholeNames, values }, builder);
    for (const [i, row] of cellsOf([table], 'person').entries()) {
      const { line, person: id = '', baptism, burial, residence = '' } = row;
      const entry = entries[i] ?? { line };
      for (const text of [!entry.born && baptism, !entry.died && burial])
        if (text) notes.add('nearbyYear', line, text);
      const person = readMember({
        ...entry,
        // A row with only an id is still somebody's parent or child.
        sex: entry.sex ?? 'unknown',
        birthplace: nameOfPlace(entry.birthplace ?? ''),
      })?.person;
      if (!person) continue;
      person.birthYear ??= readYear(baptism ?? '', line, notes);
      if (!person.dead) person.deathYear ??= readYear(burial ?? '', line, notes);
      if (byId.has(idOf(id))) notes.add('repeatedId', line, id);
      else if (id) byId.set(idOf(id), person);

      const { street, ...address } = readStreetAddress(addressParts(nameOfPlace(residence))) ?? {};
      if (street) homes.push({ address: { ...address, street }, residents: [person], line });
      else if (residence) notes.add('noStreet', line, nameOfPlace(residence));
    }
  }
  if (builder.people.length === 0) throw new FileError('nobody');

  linkFamilies(sections, byId, builder);
  const present = year ?? new Date().getFullYear();
  for (const person of presumedDead(builder.breakCycles(), builder.marriages, present, () => undefined)) {
    person.dead = true;
    notes.add('presumedDead', builder.lineOf(person), nameOf(person));
  }
  const places = new PlacesBuilder(notes);
  places.addHomes(homes);
  const records = { ...places.records(nameFromFile(source.fileName), builder), presentYear: year };
  return { records, columns, unknownValues: values.unknown() };
}
