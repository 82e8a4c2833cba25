import * as z from 'zod/mini';
import type { Files } from '../engine/types.ts';

// What the lesson's page and the stage say to each other. The stage is the frame in which a learner's
// component is shown. Their code could forge its messages, so the page checks each on arrival.

export type PageMessage =
  /** `props` and `body` are JSON. */
  | { type: 'render'; modules: Files; props: string }
  | { type: 'response'; id: number; body: string }
  | { type: 'ping' };

const json = z.record(z.string(), z.unknown());

export const stageMessage = z.discriminatedUnion('type', [
  z.object({ type: z.literal('request'), id: z.int(), name: z.string(), query: z.string(), variables: json }),
  z.object({ type: z.literal('store'), records: z.record(z.string(), z.nullish(json)) }),
  z.object({ type: z.literal('printed'), line: z.string() }),
  /** After a fatal error there is nothing left to show. */
  z.object({ type: z.literal('error'), problem: z.string(), isFatal: z.boolean() }),
  z.object({ type: z.literal('pong') }),
]);

export type StageMessage = z.infer<typeof stageMessage>;
