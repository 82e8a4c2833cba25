import { gt, max, min, sql } from 'drizzle-orm';
import { qb } from '../../db/query-builder.ts';
import { events } from '../../db/tables/events.ts';
import { isBusy } from './busy.ts';
import type { VillageEvent } from './entities/event.ts';
import { loadNode } from './nodes.ts';
import type { Reader } from './queries/reader.ts';
import { readSettings } from './settings.ts';
import type { Context } from './village.ts';

const LATEST = qb
  .select({ id: max(events.id) })
  .from(events)
  .prepare();
const NEXT = qb
  .select({ id: min(events.id) })
  .from(events)
  .where(gt(events.id, sql.placeholder('seen')))
  .prepare();

const latestEventId = (reader: Reader) => reader.get(LATEST)?.id ?? 0;

/** Changes with each event, and when the whole village is replaced. */
export const versionOf = (reader: Reader) => `${readSettings(reader).edition}.${latestEventId(reader)}`;

/** How often to look for a change made by another process, which sends no signal. */
const POLL_MS = 1000;

/**
 * Each event from now on, or from just after the one with the id `after`. The events table is the
 * queue, so a slow subscriber uses no extra memory, misses nothing, and sees only what its reader may.
 * With `startsWithNull`, null is sent first, at once. It ends when the village is closed or replaced.
 */
export function watch(
  { village, reader }: Context,
  { after = Infinity, startsWithNull = false },
): AsyncIterableIterator<VillageEvent | null> {
  const { edition } = readSettings(reader);
  let seen = Math.min(after, latestEventId(reader));
  let owesNull = startsWithNull;
  let isStopped = false;
  let wake = () => {};

  const nextChange = () =>
    new Promise<void>((resolve) => {
      wake = () => {
        clearTimeout(timer);
        village.off('change', wake);
        resolve();
      };
      const timer = setTimeout(wake, POLL_MS).unref();
      village.on('change', wake);
    });

  // Not an async generator, which could not be stopped while it waits.
  return {
    async next() {
      if (owesNull) {
        owesNull = false;
        return { value: null };
      }
      while (!isStopped && village.isOpen) {
        try {
          if (readSettings(reader).edition !== edition) break;
          const id = reader.get(NEXT, { seen })?.id;
          const event = id == null ? null : loadNode(reader, 'Event', id);
          if (event) {
            seen = event.id;
            return { done: false, value: event };
          }
        } catch (error) {
          // A locked file is read again at the next poll.
          if (!isBusy(error)) throw error;
        }
        await nextChange();
      }
      return { done: true, value: undefined };
    },
    async return() {
      isStopped = true;
      wake();
      return { done: true, value: undefined };
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
