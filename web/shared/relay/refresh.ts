import { atom } from 'nanostores';
import { commitLocalUpdate } from 'relay-runtime';
import { environment } from './environment.ts';
import { isOutdated } from './network.ts';
import { reread } from './reread.ts';

// One change can alter any count, order, filter or kinship, and only the server knows which. So after
// each, every query in the store is marked stale. Those in use are fetched now, and the rest when next used.

const RETRY_MS = 3000;

/** Goes up whenever the store has been brought up to date. */
export const refreshCount = atom(0);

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
    try {
      await reread(environment.queriesInUse());
      refreshCount.set(refreshCount.get() + 1);
    } catch {
      if (!isOutdated.get()) retry = setTimeout(refresh, RETRY_MS);
    }
  });
  queue = waiting;
  return waiting;
}

/** Puts off any refresh until the function that this returns is called. */
export function holdRefreshes(): () => void {
  let release = () => {};
  queue = Promise.all([
    queue,
    new Promise<void>((resolve) => {
      release = resolve;
    }),
  ]);
  return release;
}
