import { InputError } from '../../village/input-error.ts';
import type { Notes } from '../notes.ts';
import { nameOf, PeopleBuilder } from '../people-builder.ts';
import { mostCommon } from '../places-builder.ts';
import type { ReadResult, Source } from '../report.ts';
import { nameFromFile, toStorable, UNKNOWN } from '../text/tidy-names.ts';
import { type Dialect, dialectOf } from './dialect.ts';
import { FAMILY_FACTS, readFamily, readLinks } from './family.ts';
import { assignHouses } from './homes.ts';
import { type Entry, first, readEntries, valueAt } from './lines.ts';
import { linkFamilies, type Tree } from './links.ts';
import { PERSON_FACTS, readPerson } from './person.ts';
import { presumedDead } from './presume-dead.ts';
import { readResidences } from './residence.ts';

/** Tags that the report does not list: those that are read, and a program's own bookkeeping. */
const NOT_REPORTED = new Set([
  ...PERSON_FACTS,
  ...FAMILY_FACTS,
  ...'RESN _PRIV _PRIVATE _SEX _NMR _WIDOWED _STAT _MSTAT SUBM CHAN CREA RIN UID _UID _UPD'.split(' '),
]);

function readRecords(source: Source, builder: PeopleBuilder) {
  const { notes } = source;
  const tree: Tree = { individuals: [], families: [], individualAt: new Map(), familyAt: new Map() };
  const placeRecords: Entry[] = [];
  const unread = new Map<string, { line: number; count: number }>();
  let header: Entry | undefined;
  let last: Entry | undefined;
  let dialect = dialectOf(undefined);

  const skip = ({ tag, line }: Entry) => {
    const seen = unread.get(tag) ?? { line, count: 0 };
    if (!NOT_REPORTED.has(tag)) unread.set(tag, { ...seen, count: seen.count + 1 });
  };
  const keep = <Item>(
    item: Item,
    list: Item[],
    index: Map<string, Item>,
    { xref, line, children }: Entry,
  ) => {
    list.push(item);
    if (xref && index.has(xref)) notes.add('repeatedId', line, xref);
    else if (xref) index.set(xref, item);
    children.forEach(skip);
  };

  for (const record of readEntries(source)) {
    last = record;
    if (record.tag === 'HEAD') {
      if (header)
        throw new InputError(`Line ${record.line} starts a second GEDCOM file. Import one at a time.`);
      header = record;
      dialect = dialectOf(header);
    } else if (record.tag === 'INDI') {
      const person = builder.add(readPerson(record, dialect, notes), record.line, dialect.idOf(record));
      const residences = readResidences(record, dialect, notes);
      keep(
        { person, residences, families: readLinks(record, 'FAMC', 'FAMS') },
        tree.individuals,
        tree.individualAt,
        record,
      );
    } else if (record.tag === 'FAM')
      keep(readFamily(record, dialect, notes), tree.families, tree.familyAt, record);
    else if (dialect.isOurs && ['_STREET', '_HOUSE'].includes(record.tag)) placeRecords.push(record);
    else if (record.tag !== 'TRLR') skip(record);
  }

  if (!last) throw new InputError('The file is not GEDCOM: it does not start with "0 HEAD".');
  if (last.tag !== 'TRLR') notes.add('cutShort', last.line, `the last record is ${last.xref ?? last.tag}`);
  for (const [tag, { line, count }] of unread)
    notes.add('unreadFacts', line, count > 1 ? `${tag}, and ${count - 1} more like it` : tag);
  return { header, dialect, tree, placeRecords };
}

/** "/Scota/" is somebody's only name, but "/Jones/" among other Joneses has lost a forename. */
function fillMissingNames(builder: PeopleBuilder, notes: Notes) {
  const people = [...builder.people.values()];
  const surnames = new Set(people.map(({ name, family }) => name && family));
  for (const person of people.filter(({ name }) => !name)) {
    const only = surnames.has(person.family) ? undefined : person.family;
    Object.assign(person, only ? { name: only, family: undefined } : { name: UNKNOWN });
    notes.add(only ? 'onlyName' : 'missingName', builder.lineOf(person), nameOf(person));
  }
}

/** The name in our own export, or the town where most people live, or the title of the tree or file. */
function villageName(header: Entry | undefined, { individuals }: Tree, { text }: Dialect, source: Source) {
  const [town, residents = 0] =
    mostCommon(
      individuals.map(({ residences }) => residences.findLast(({ address }) => address)?.address?.town),
    ) ?? [];
  const title = text(first(first(header, 'SOUR'), '_TREE'));
  const name = text(first(header, '_VILLAGE')) || (residents * 2 > individuals.length && town) || title;
  const savedAs = valueAt(header, 'FILE');
  return (
    toStorable(name, 1, source.notes) || nameFromFile(/\.ged$/i.test(savedAs) ? savedAs : source.fileName)
  );
}

function ourPresent(header: Entry | undefined): number | undefined {
  const digits = valueAt(header, '_PRESENT');
  return /^-?\d{1,4}$/.test(digits) ? Number(digits) : undefined;
}

export function readGedcom(source: Source): ReadResult {
  const { notes } = source;
  const builder = new PeopleBuilder(notes);
  const { header, dialect, tree, placeRecords } = readRecords(source, builder);
  if (tree.individuals.length === 0 && !dialect.isOurs)
    throw new InputError('The GEDCOM file has nobody in it: there is no INDI record.');

  const presentYear = source.year ?? ourPresent(header);
  const year = presentYear ?? new Date().getFullYear();
  fillMissingNames(builder, notes);
  linkFamilies(tree, builder, notes);
  const people = builder.breakCycles();
  if (!dialect.isOurs) {
    const seen = new Map(
      tree.individuals.map(({ person, residences }) => [
        person,
        residences.findLast(({ start }) => start)?.start,
      ]),
    );
    for (const person of presumedDead(people, builder.marriages, year, (one) => seen.get(one))) {
      person.dead = true;
      notes.add('presumedDead', builder.lineOf(person), nameOf(person));
    }
  }
  const places = assignHouses(tree.individuals, placeRecords, builder, dialect, notes, year);
  return { records: { ...places.records(villageName(header, tree, dialect, source), builder), presentYear } };
}
