/** Source text, by file name. */
export type Files = Record<string, string>;

/** The folder in which an exercise's files find Relay's artifacts. */
export const GENERATED = '__generated__';

/** A mistake that is found before any code runs. Lines and columns count from 1. */
export interface Problem {
  message: string;
  file: string;
  line: number;
  column: number;
  length: number;
}

export interface Compiled {
  problems: Problem[];
  /** What the Relay compiler wrote, under names such as `__generated__/AppQuery.graphql.ts`. */
  artifacts: Files;
  /** The problems as one text, with the lines that they are about. Null if the code can be run. */
  report: string | null;
}

export interface Verdict {
  /** Every step of the check, in order. Empty if the code could not be run at all. */
  steps: string[];
  /** How many passed. Checking stops at the first that fails. */
  passed: number;
  /** Why it failed, or null if all is well. */
  problem: string | null;
  /** What the code wrote to the console. */
  printed: string[];
}

/** A GraphQL request from the preview. */
export interface PreviewRequest {
  body: string;
  headers: Record<string, string>;
}
