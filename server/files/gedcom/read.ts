import { FileError } from '../import-errors.ts';
import { nameOf, PeopleBuilder } from '../people-builder.ts';
import { mostCommon } from '../places-builder.ts';
import type { ReadResult, Source } from '../source.ts';
import { nameFromFile, toStorable, UNKNOWN } from '../text/tidy-names.ts';
import type { Dialect } from './dialect.ts';
import { assignHouses } from './homes.ts';
import { type Entry, first, valueAt } from './lines.ts';
import { linkFamilies, shareResidences } from './links.ts';
import { presumedDead } from './presume-dead.ts';
import { readTree, type Tree } from './tree.ts';

/** "/Scota/" is somebody's only name, but "/Jones/" among other Joneses has lost a forename. */
function fillMissingNames(builder: PeopleBuilder) {
  const { people } = builder;
  const surnames = new Set(people.map(({ name, family }) => name && family));
  for (const person of people.filter(({ name }) => !name)) {
    const only = surnames.has(person.family) ? undefined : person.family;
    Object.assign(
      person,
      only ? { name: only, family: undefined, surnameFirst: undefined } : { name: UNKNOWN },
    );
    builder.notes.add(only ? 'onlyName' : 'missingName', builder.lineOf(person), nameOf(person));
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
  const { header, dialect, tree, placeRecords } = readTree(source, builder);
  if (tree.individuals.length === 0 && !dialect.isOurs) throw new FileError('noIndividuals');

  const presentYear = source.year ?? ourPresent(header);
  const year = presentYear ?? new Date().getFullYear();
  fillMissingNames(builder);
  shareResidences(tree, notes);
  linkFamilies(tree, builder);
  const people = builder.breakCycles();
  const individuals = new Map(tree.individuals.map((individual) => [individual.person, individual]));
  for (const person of presumedDead(people, builder.marriages, year, (one) => individuals.get(one)?.seenIn)) {
    if (individuals.get(person)?.isOurs) continue;
    person.dead = true;
    notes.add('presumedDead', builder.lineOf(person), nameOf(person));
  }
  const places = assignHouses(tree.individuals, placeRecords, builder, dialect, year);
  return { records: { ...places.records(villageName(header, tree, dialect, source), builder), presentYear } };
}
