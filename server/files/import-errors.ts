import { InputError } from '../village/input-error.ts';
import type { Column, Field } from './csv/fields.ts';

// Refusals that the user can answer with an option. Each carries what a form needs to ask them.

/** Either one column that could be several fields, or one field that could be in several columns. */
export interface Ambiguity {
  message: string;
  positions: number[];
  candidates: Field[];
}

/** Answered by the `columns` option. */
export class ColumnsError extends InputError {
  override name = 'ColumnsError';
  readonly columns: Column[];
  readonly ambiguities: Ambiguity[];

  constructor(columns: Column[], ambiguities: Ambiguity[]) {
    super(ambiguities.map(({ message }) => message).join('\n'));
    this.columns = columns;
    this.ambiguities = ambiguities;
  }
}

/** Answered by the `encoding` option. Each candidate shows the same piece of the file. */
export class EncodingError extends InputError {
  override name = 'EncodingError';
  readonly candidates: { encoding: string; sample: string }[];

  constructor(message: string, candidates: EncodingError['candidates']) {
    super(message);
    this.candidates = candidates;
  }
}
