import { commitLocalUpdate } from 'relay-runtime';
import { environment } from './environment.ts';
import { reread } from './reread.ts';

// One change can alter any count, order, filter or kinship, and only the server knows which. So after
// each, every query in the store is marked stale. Those in use are fetched now, and the rest when next used.

const RETRY_MS = 3000;

let queue: Promise<unknown> = Promise.resolve();
let waiting: Promise<void> | null = null;
let retry: number | undefined;

const markStale = () => commitLocalUpdate(environment, (store) => store.invalidateStore());

/** One runs at a time, and a burst of changes shares the next. */
export function refresh(): Promise<void> {
  markStale();
  waiting ??= queue.then(async () => {
    waiting = null;
    clearTimeout(retry);
    // Again, as the refresh before this one may have written answers from before the change.
    markStale();
    await reread(environment.queriesInUse()).catch(() => {
      retry = setTimeout(refresh, RETRY_MS);
    });
  });
  queue = waiting;
  return waiting;
}
