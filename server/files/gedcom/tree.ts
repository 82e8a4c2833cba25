import { FileError } from '../import-errors.ts';
import type { PeopleBuilder } from '../people-builder.ts';
import type { Source } from '../source.ts';
import { dialectOf, isAncient } from './dialect.ts';
import { type Family, readFamily } from './family.ts';
import { LeftOut } from './left-out.ts';
import { type Entry, readEntries } from './lines.ts';
import { SharedNotes } from './note-text.ts';
import { type Individual, readIndividual } from './person.ts';

export interface Tree {
  individuals: Individual[];
  families: Family[];
  individualAt: Map<string, Individual>;
  familyAt: Map<string, Family>;
}

/** Reads each record by itself. The pointers between people and families are followed later. */
export function readTree(source: Source, builder: PeopleBuilder) {
  const { notes } = source;
  const tree: Tree = { individuals: [], families: [], individualAt: new Map(), familyAt: new Map() };
  const placeRecords: Entry[] = [];
  const sharedNotes = new SharedNotes(notes, source.text.length);
  const leftOut = new LeftOut();
  const ancient = isAncient(source);
  let dialect = dialectOf(undefined, ancient);
  /** Of files joined end to end, this is the first that we wrote, or else the first. */
  let main: { header?: Entry; dialect: typeof dialect } = { dialect };
  let last: Entry | undefined;

  const keep = <Item>(
    item: Item,
    list: Item[],
    index: Map<string, Item>,
    { xref, line, children }: Entry,
  ) => {
    list.push(item);
    if (xref && index.has(xref)) notes.add('repeatedId', line, xref);
    else if (xref) index.set(xref, item);
    for (const fact of children) leftOut.count(fact);
  };

  for (const record of readEntries(source)) {
    last = record;
    if (record.tag === 'HEAD') {
      dialect = dialectOf(record, ancient);
      if (!main.header || (dialect.isOurs && !main.dialect.isOurs)) main = { header: record, dialect };
    } else if (record.tag === 'INDI')
      keep(readIndividual(record, dialect, source, builder), tree.individuals, tree.individualAt, record);
    else if (record.tag === 'FAM')
      keep(readFamily(record, dialect, notes), tree.families, tree.familyAt, record);
    else if (record.tag === 'NOTE' || record.tag === 'SNOTE') sharedNotes.add(record, dialect);
    else if (dialect.isOurs && ['_STREET', '_HOUSE'].includes(record.tag)) placeRecords.push(record);
    else if (record.tag !== 'TRLR') leftOut.count(record);
  }

  if (!last) throw new FileError('notGedcom');
  if (last.tag !== 'TRLR') notes.add('cutShort', last.line, `the last record is ${last.xref ?? last.tag}`);
  for (const { person, notes: pieces } of tree.individuals)
    if (pieces.length > 0) person.notes = sharedNotes.join(pieces, builder.lineOf(person));
  for (const line of sharedNotes.unused()) leftOut.add('NOTE', line);
  leftOut.report(notes);
  return { ...main, tree, placeRecords };
}
