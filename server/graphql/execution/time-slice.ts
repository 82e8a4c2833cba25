import { Budget } from '../../village/queries/budget.ts';

// SQLite runs on the server's only thread, so while a query runs, everyone else waits. A query therefore
// gets a slice of time. One that needs more is stopped, and run again in a worker.

/** Ten slow queries may arrive together. Once one has used its slice, the rest get a short one first. */
export const SLICES = { whole: { ms: 20, steps: 60 }, short: { ms: 1, steps: 20 } };

/** After a slice runs out, the thread is kept for quick requests for this long. */
const QUIET_MS = 40;

let crowdedUntil = 0;
const isCrowded = () => performance.now() < crowdedUntil;

const letOthersRun = () => new Promise((resolve) => setTimeout(resolve, 1));

const waiting: (() => void)[] = [];

function nextTurn() {
  waiting.pop()?.();
  if (waiting.length > 0) setImmediate(nextTurn);
}

/**
 * Uncompiled queries are slow even to stop. So in a crowd they go one by one, with other requests in between.
 * The newest goes first, or it would wait behind all those that made the crowd.
 */
export function takeTurn(): Promise<void> | undefined {
  if (!isCrowded()) return undefined;
  if (waiting.length === 0) setImmediate(nextTurn);
  return new Promise((resolve) => waiting.push(resolve));
}

/** Gives what `attempt` gave, or undefined if it needed more than a slice. */
export async function withinSlice<Result>(
  attempt: (budget: Budget) => Result | Promise<Result>,
): Promise<Result | undefined> {
  const slice = isCrowded() ? SLICES.short : SLICES.whole;
  const budget = new Budget({ slice });
  const result = await attempt(budget);
  if (!budget.gaveWay) return result;
  if (budget.gaveWay === 'slow work ahead') return undefined;

  crowdedUntil = performance.now() + QUIET_MS;
  if (slice === SLICES.whole) {
    // Starting a worker takes time too, so those who have waited for this slice go first.
    await letOthersRun();
    return undefined;
  }
  while (isCrowded()) await letOthersRun();
  return withinSlice(attempt);
}
