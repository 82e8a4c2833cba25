import type { Choices } from './choices.ts';
import type { Column, UnknownValue } from './csv/fields.ts';
import type { ImportFormat } from './formats.ts';
import type { Parts } from './parts.ts';
import type { Note } from './reasons.ts';

export interface SheetFindings {
  /** For CSV: every column, and the field that it was read as. */
  columns?: Column[];
  /** For a sheet with whole names in one column: the order in which they were read. */
  nameOrder?: Choices['nameOrder'];
  /** For a sheet: the commonest text that the `values` option could explain. */
  unknownValues?: UnknownValue[];
  /** For ages with no `year`: the census year that the title or the file name suggests. */
  suggestedYear?: number;
}

type Counted =
  | 'people'
  | 'houses'
  | 'streets'
  | 'marriages'
  | 'parentLinks'
  | 'dead'
  | 'withoutHome'
  | 'private'
  | 'visibleLiving';

/** Plain data, so that it can be sent as JSON. */
export interface ImportReport extends SheetFindings {
  format: ImportFormat;
  parts: Parts;
  encoding: string;
  name: string;
  counts: Record<Counted, number>;
  notes: Note[];
}
