import type { Exercise } from '../exercise.ts';
import type { Verdict } from '../jobs.ts';

/** What the preview's page is sent after each save. */
export interface Status {
  exercise: Exercise;
  paths: string[];
  verdict?: Verdict;
  /** Changes with each save, and is missing while the code cannot be run. */
  version?: number;
}
