import type { VillageRecords } from '../../../server/village/records.ts';
import type { Village } from '../../../server/village/village.ts';
import type { PreviewRequest } from '../engine/types.ts';
import type { Code } from './code.ts';

/** What one step is run with: the learner's code, and a throwaway village with the records it began as. */
export interface Trial {
  code: Code;
  village: Village;
  records: VillageRecords;
}

/** What must be true, each under a sentence that says so. A step fails by throwing. */
export type Steps<Bench> = Record<string, (bench: Bench) => void | Promise<void>>;

export interface PreviewAnswer {
  response: unknown;
  /** The statements that the learner's resolvers ran. */
  sql?: string[];
  /** The likely cause of the response's first error, as a check would give it. */
  advice?: string;
}

/** What each exercise's check.ts exports. */
export interface Check {
  steps: Steps<Trial>;
  /** Answers the preview's GraphQL requests. */
  answer(trial: Trial, request: PreviewRequest): Promise<PreviewAnswer>;
}

/** Turns steps that want a bench into ones that take a trial. `setUp` makes the bench, and runs the step on it. */
export function onBench<Bench>(
  steps: Steps<Bench>,
  setUp: (trial: Trial, step: Steps<Bench>[string]) => unknown,
): Steps<Trial> {
  return Object.fromEntries(
    Object.entries(steps).map(([name, step]) => [
      name,
      async (trial: Trial) => void (await setUp(trial, step)),
    ]),
  );
}
