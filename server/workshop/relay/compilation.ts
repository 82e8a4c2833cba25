/** A message of the compiler's, with its place in one tag. Lines and columns count from 1. */
export interface TagMessage {
  message: string;
  /** An index into the list of tags that was compiled. */
  tag: number;
  line: number;
  column: number;
  length: number;
}

export interface TagError extends TagMessage {
  /** Other places that the error involves, such as the first of two fragments with one name. */
  related: TagMessage[];
}

/** What the Relay compiler makes of some GraphQL tags. If there are errors, there are no artifacts. */
export interface Compilation {
  /** TypeScript source, by file name. */
  artifacts: Record<string, string>;
  errors: TagError[];
}

/** The tags were not compiled. */
export class CompileRefused extends Error {
  readonly code: 'TOO_LARGE' | 'TOO_SLOW' | 'CRASHED' | 'BUSY';

  constructor(code: CompileRefused['code'], message: string) {
    super(message);
    this.code = code;
  }
}
