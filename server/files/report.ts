import type { VillageRecords } from '../village/records.ts';
import type { Progress } from '../village/replace.ts';
import type { Column, ColumnMapping } from './csv/fields.ts';
import type { Format } from './formats.ts';
import type { Note, Notes } from './notes.ts';

export interface ImportOptions {
  /** The village's name, in place of the one that the file gives or suggests. */
  name?: string;
  /** The village's present: the year of a census, or the year from which a family tree is seen. */
  year?: number;
  /** Such as "windows-1250", "macintosh" or "ansel", where the file does not say or is wrong. */
  encoding?: string;
  columns?: ColumnMapping;
  /** The line that a spreadsheet's header is on, or 0 if it has none. */
  headerLine?: number;
  progress?: Progress;
}

/** What each format's reader is given. */
export interface Source extends ImportOptions {
  text: string;
  fileName: string;
  notes: Notes;
}

/** What each format's reader gives back. */
export interface Reading {
  records: VillageRecords;
  /** For a spreadsheet: every column, and how it was understood. */
  columns?: Column[];
  /** For ages with no `year`: the census that the file's title or name points to. */
  suggestedYear?: number;
}

/** Plain data, fit to be sent as JSON. */
export interface ImportReport extends Omit<Reading, 'records'> {
  format: Format;
  encoding: string;
  name: string;
  counts: ReturnType<typeof countRecords>;
  notes: Note[];
}

export function countRecords({ streets, houses, people, marriages }: VillageRecords) {
  const counts = { parentLinks: 0, dead: 0, private: 0, withoutHome: 0 };
  for (const person of people) {
    counts.parentLinks += person.parents?.length ?? 0;
    if (person.dead || person.deathYear !== undefined) counts.dead++;
    if (person.private) counts.private++;
    if (person.residence === undefined) counts.withoutHome++;
  }
  return {
    streets: streets.length,
    houses: houses.length,
    people: people.length,
    marriages: marriages.length,
    ...counts,
  };
}
