import type { Choices } from '../choices.ts';
import type { Column } from '../csv/fields.ts';
import type { Format } from '../formats.ts';
import type { Ambiguity, EncodingError } from '../import-errors.ts';
import type { Note } from '../reasons.ts';

// The messages between the import page, the server and the process that reads a file. The browser's code
// imports these types, so nothing here may import Node or the database.

/** A file is uploaded in pieces, so that no one request can make the server hold much. */
export const PIECE_BYTES = 500_000;

export interface Job {
  fileName: string;
  choices: Choices;
  /** The database whose village is to be replaced. A preview has none. */
  target?: string;
  /** Only for a sandbox. */
  megabytes?: number;
}

export interface SamplePerson {
  id: number;
  fullName: string;
  sex?: 'female' | 'male' | 'other';
  birthYear?: number;
  deathYear?: number;
  isLiving: boolean;
  isPrivate: boolean;
  parents: string[];
  spouses: string[];
}

type Counted =
  'people' | 'houses' | 'streets' | 'marriages' | 'parentLinks' | 'dead' | 'withoutHome' | 'private';

/** An `ImportReport`, cut down to size, with some of the people. */
export interface Preview {
  format: Format;
  encoding: string;
  name: string;
  counts: Record<Counted, number>;
  columns?: Column[];
  suggestedYear?: number;
  /** Each has only its first lines, and `count` says how many there are in all. */
  notes: (Note & { count: number })[];
  /** A few households, then a few of those with no home, whose `address` is null. */
  samples: { address: string | null; size: number; people: SamplePerson[] }[];
}

export type Stage = 'waiting' | 'reading' | 'writing';

export type Outcome =
  | { kind: 'preview'; preview: Preview }
  /** The backup's path is within the data folder. A sandbox has none. */
  | { kind: 'imported'; name: string; backup: string | null }
  | { kind: 'columns'; columns: Column[]; ambiguities: Ambiguity[] }
  | { kind: 'encoding'; candidates: EncodingError['candidates'] }
  | { kind: 'refused'; message: string; code?: 'SANDBOX_FULL' | 'TOO_MUCH' | 'UPLOAD_GONE' };

export type JobMessage = Outcome | { kind: 'progress'; stage: Stage; percent?: number };
