import { InputError } from '../village/input-error.ts';
import type { Column, Field } from './csv/fields.ts';

// Errors that the user can fix with an option. Each carries what a form needs to ask for that option.

/** Either one column that could be several fields, or one field that could be in several columns. */
export interface Ambiguity {
  message: string;
  positions: number[];
  candidates: Field[];
}

/** Fixed by the `columns` option. */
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

/** Fixed by the `encoding` option. Each candidate shows the same piece of the file. */
export class EncodingError extends InputError {
  override name = 'EncodingError';
  readonly candidates: { encoding: string; sample: string }[];

  constructor(message: string, candidates: EncodingError['candidates']) {
    super(message);
    this.candidates = candidates;
  }
}
