import { faultOf } from '../../db/fault.ts';
import { StorageError } from './storage-error.ts';

/** How long a request waits for another program's lock. */
export const LOCK_WAIT = { ms: 5000 };

export const isBusy = (error: unknown) =>
  (error instanceof StorageError ? error.fault : faultOf(error)) === 'busy';

/**
 * Runs `work`, and runs it again while it fails on a locked database. SQLite's own `busy_timeout`
 * would stop the whole server while it waited, so the server sets that to 0 and waits here.
 */
export async function retryWhileBusy<T>(work: () => T | Promise<T>, isStillWanted = () => true): Promise<T> {
  const deadline = performance.now() + LOCK_WAIT.ms;
  for (let pause = 2; ; pause = Math.min(2 * pause, 100)) {
    try {
      return await work();
    } catch (error) {
      if (!isBusy(error) || performance.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, pause));
      if (!isStillWanted()) throw error;
    }
  }
}
