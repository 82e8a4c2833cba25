import type { VillageRecords } from '../village/records.ts';
import type { Progress } from '../village/replace.ts';
import type { Choices } from './choices.ts';
import type { Column, UnknownValue } from './csv/fields.ts';
import type { ImportFormat } from './formats.ts';
import { visibleLiving } from './living.ts';
import type { Notes } from './notes.ts';
import type { Parts } from './parts.ts';
import type { Note } from './reasons.ts';

export interface ImportOptions extends Choices {
  progress?: Progress;
  /** In bytes: a lower limit than usual on what a zip or workbook may unpack to. */
  largestUnpacked?: number;
}

/** What each format's reader is given. */
export interface Source extends ImportOptions {
  text: string;
  fileName: string;
  notes: Notes;
}

/** What each format's reader returns. */
export interface ReadResult {
  records: VillageRecords;
  /** For CSV: every column, and the field that it was read as. */
  columns?: Column[];
  /** For a sheet with whole names in one column: the order in which they were read. */
  nameOrder?: Choices['nameOrder'];
  /** For a sheet: the commonest text that the `values` option could explain. */
  unknownValues?: UnknownValue[];
  /** For ages with no `year`: the census year that the title or the file name suggests. */
  suggestedYear?: number;
}

/** Plain data, so that it can be sent as JSON. */
export interface ImportReport extends Omit<ReadResult, 'records'> {
  format: ImportFormat;
  parts: Parts;
  encoding: string;
  name: string;
  counts: ReturnType<typeof countRecords>;
  notes: Note[];
}

export function countRecords(records: VillageRecords) {
  const { streets, houses, people, marriages } = records;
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
    visibleLiving: visibleLiving(records),
  };
}
