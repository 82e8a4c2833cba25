import type { ExecutionResult } from 'graphql';
import { errorAsyncIterator, finalAsyncIterator, mapAsyncIterator } from 'graphql-yoga';
import { overLimit } from './errors.ts';
import { LIMITS } from './limits.ts';

/** How many subscriptions each village has open. */
const open = new Map<object, number>();

/** Answers each of a subscription's events, if there is room for one more subscription. */
export function openStream(
  village: object,
  events: AsyncIterable<unknown>,
  answer: (event: unknown) => Promise<ExecutionResult>,
): AsyncIterable<ExecutionResult> | ExecutionResult {
  const here = open.get(village) ?? 0;
  const everywhere = [...open.values()].reduce((sum, count) => sum + count, 0);
  if (here >= LIMITS.subscriptionsPerVillage || everywhere >= LIMITS.subscriptions) {
    const limits = `${LIMITS.subscriptionsPerVillage} on a village, ${LIMITS.subscriptions} in all`;
    const message = `Too many subscriptions are open (at most ${limits}). Try again later.`;
    return { errors: [overLimit(message, 429)] };
  }

  open.set(village, here + 1);
  return finalAsyncIterator(errorAsyncIterator(mapAsyncIterator(events, answer), console.error), () => {
    const left = (open.get(village) ?? 0) - 1;
    if (left > 0) open.set(village, left);
    else open.delete(village);
  });
}
