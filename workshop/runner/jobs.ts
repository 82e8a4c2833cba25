import type { Bundle } from './bundle.ts';

// What the runner and the process that runs the learner's code say to each other.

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

/** With a request, answer it. Without, check the code. */
export interface Job {
  name: string;
  bundle: Bundle;
  request?: PreviewRequest;
}

export type News =
  | { type: 'alive' }
  | { type: 'progress'; verdict: Verdict }
  | { type: 'done'; problem: string | null; answer?: unknown; isTainted: boolean };

export const HEARTBEAT_MS = 250;
