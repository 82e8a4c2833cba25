import type { Files, Verdict } from '../engine/types.ts';
import type { Exercise } from '../exercise.ts';

/** What the preview's page is sent after each save. */
export interface Status {
  exercise: Exercise & { example: string };
  paths: string[];
  checked?: { files: Files; verdict: Verdict };
}
