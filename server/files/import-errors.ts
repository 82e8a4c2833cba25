import { InputError } from '../village/input-error.ts';
import type { Column, Field } from './csv/fields.ts';
import type { Parts } from './parts.ts';
import { PROBLEMS, type Problem, type ProblemCode } from './problems.ts';

export class ImportError extends InputError {
  /** What had been opened, since another sheet or file may be the right one. */
  parts: Parts = {};
}

/** A file that cannot be imported, as in `new FileError('noHeader', line)`. Its message is the English. */
export class FileError<Code extends ProblemCode = ProblemCode> extends ImportError {
  override name = 'FileError';
  readonly problem: Problem;

  constructor(
    readonly code: Code,
    ...values: Parameters<(typeof PROBLEMS)[Code]>
  ) {
    const problem: Problem = Reflect.apply(PROBLEMS[code], undefined, values);
    super(problem.en);
    this.problem = problem;
  }
}

// Errors that are put to the user as a question. Each carries what a form needs to ask it.

/** Either one column that could be several fields, or one field that could be in several columns. */
export interface Ambiguity {
  message: string;
  positions: number[];
  candidates: Field[];
}

/** Fixed by the `columns` option. */
export class ColumnsError extends ImportError {
  override name = 'ColumnsError';

  constructor(
    readonly columns: Column[],
    readonly ambiguities: Ambiguity[],
  ) {
    super(ambiguities.map(({ message }) => message).join('\n'));
  }
}

/** Fixed by the `encoding` option. Each candidate shows the same piece of the file. */
export class EncodingError extends FileError<'unknownEncoding'> {
  override name = 'EncodingError';

  constructor(
    readonly line: number,
    readonly candidates: { encoding: string; sample: string }[],
  ) {
    super('unknownEncoding', line);
  }
}
