import type { Choices } from '../choices.ts';
import type { Column } from '../csv/fields.ts';
import type { Ambiguity, EncodingError } from '../import-errors.ts';
import type { Parts } from '../parts.ts';
import type { Problem, ProblemCode } from '../problems.ts';
import type { Note } from '../reasons.ts';
import type { ImportReport } from '../report.ts';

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
  occupation?: string;
  birthplace?: string;
  isLiving: boolean;
  isPrivate: boolean;
  parents: string[];
  spouses: string[];
}

/** An `ImportReport`, cut down to size, with some of the people. */
export interface Preview extends ImportReport {
  presentYear: number;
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
  | { kind: 'columns'; columns: Column[]; ambiguities: Ambiguity[]; parts: Parts }
  | { kind: 'encoding'; line: number; candidates: EncodingError['candidates']; parts: Parts }
  | { kind: 'part'; choice: keyof Parts; problem: Problem; parts: Parts }
  /** It has a `problem` if the file is at fault. */
  | {
      kind: 'refused';
      message: string;
      code?: 'SANDBOX_FULL' | 'TOO_MUCH' | 'UPLOAD_GONE';
      problem?: Problem & { code: ProblemCode };
      parts?: Parts;
    };

export type JobMessage = Outcome | { kind: 'progress'; stage: Stage; percent?: number };
