// The types of the JSON that scripts/write-lessons.ts writes.

/** Made at build time from our own lessons, with any HTML in them escaped. */
export type Html = string;

export type Api = 'plain' | 'relay';

/** The text in a query's editors. `variables` may not be valid JSON yet. */
export interface Draft {
  query: string;
  variables: string;
}

export interface Snippet extends Draft {
  queryHtml: Html;
  variablesHtml: Html;
}

export interface ExampleBlock {
  kind: 'example';
  api: Api;
  snippet: Snippet;
  isMutation: boolean;
  /** Whether it is meant to give an error. */
  fails: boolean;
}

export interface ExerciseBlock {
  kind: 'exercise';
  name: string;
  title: string;
  api: Api;
  task: Html;
  starter: Draft;
  hints: Html[];
  solution: Snippet;
  isMutation: boolean;
}

export interface CodeExerciseBlock {
  kind: 'code-exercise';
  name: string;
  title: string;
  task: Html;
}

/** A code exercise's folder in workshop/exercises. Each set of files maps a name to its text. */
export interface CodeExerciseSource {
  name: string;
  kind: 'schema' | 'react' | 'relay';
  /** Every file that the learner can edit, as it is at first. The task is in the first one. */
  starter: Record<string, string>;
  solution: Record<string, string>;
  /** What the files import from `#given/`. */
  given: Record<string, string>;
  /** Plain text, with code in backticks. */
  hints: string[];
  /** The query that a schema's preview opens with. */
  example: string;
}

export type Block = { kind: 'prose'; html: Html } | ExampleBlock | ExerciseBlock | CodeExerciseBlock;

/** The learning paths in workshop/lessons/paths.yaml. */
export const SHORT_PATHS = ['90-minutes', 'half-day'] as const;
export type ShortPath = (typeof SHORT_PATHS)[number];

export interface LessonEntry {
  /** "graphql/nesting", its address under /workshop. */
  path: string;
  title: string;
  isOptional: boolean;
  /** The short paths that include it. */
  shortPaths: ShortPath[];
  summary: Html;
  exercises: Pick<ExerciseBlock | CodeExerciseBlock, 'kind' | 'name' | 'title'>[];
}

export interface Part {
  number: number;
  title: string;
  summary: Html;
  lessons: LessonEntry[];
}
