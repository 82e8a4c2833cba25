import * as z from 'zod/mini';
import type { Files, PreviewRequest } from './types.ts';

// What the engine and its worker say to each other. A learner's code runs in the worker and could
// forge its messages, so each is checked on arrival.

/** An exercise's files, with Relay's artifacts among them. */
export interface Program {
  exercise: string;
  files: Files;
}

export type Job =
  | { type: 'parse'; files: Files }
  | { type: 'check'; program: Program }
  /** Renders the program's App once, to see that it does not hang, and gives what the preview needs. */
  | { type: 'rehearse'; program: Program; needsProps: boolean }
  /** Requests with the same `session` share a village, and one run of the code. */
  | { type: 'answer'; program: Program; session: string; request: PreviewRequest };

const place = { file: z.string(), line: z.int(), column: z.int() };

/** What each type of job gives. */
export const RESULTS = {
  parse: z.object({
    problems: z.array(z.object({ ...place, message: z.string(), length: z.int() })),
    /** Each `graphql` tag, and where its text begins. */
    tags: z.array(z.object({ ...place, text: z.string() })),
  }),
  check: z.null(),
  /** `props` is JSON. */
  rehearse: z.object({ modules: z.record(z.string(), z.string()), props: z.string() }),
  /** `body` is the response, as JSON. */
  answer: z.object({ body: z.string(), sql: z.array(z.string()), advice: z.optional(z.string()) }),
};

export type Result<Type extends Job['type']> = z.infer<(typeof RESULTS)[Type]>;

export const workerMessage = z.discriminatedUnion('type', [
  z.object({ type: z.literal('alive') }),
  /** Our libraries are loaded, so from now on any delay is the learner's. */
  z.object({ type: z.literal('started') }),
  z.object({ type: z.literal('progress'), steps: z.array(z.string()), passed: z.int() }),
  z.object({ type: z.literal('printed'), line: z.string() }),
  z.object({ type: z.literal('done'), result: z.unknown() }),
  /** If `isTainted`, some of the code may still be running, and the worker must be replaced. */
  z.object({ type: z.literal('failed'), problem: z.string(), isTainted: z.boolean() }),
]);

export type WorkerMessage = z.infer<typeof workerMessage>;

export const HEARTBEAT_MS = 250;
