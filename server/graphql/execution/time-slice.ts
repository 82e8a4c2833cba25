import { Budget } from '../../village/queries/budget.ts';

// SQLite runs on the server's only thread, so while a query runs, everyone else waits. A query therefore
// gets a slice of time. One that needs more is stopped, and run again in a worker.

/** Ten slow queries may arrive together. Once one has used its slice, the rest get a short one first. */
export const SLICES = { whole: { ms: 20, steps: 30 }, short: { ms: 1, steps: 10 } };

/** After a slice runs out, the thread is kept for quick requests for this long. */
const QUIET_MS = 15;

let crowdedUntil = 0;
const isCrowded = () => performance.now() < crowdedUntil;

/** Gives what `attempt` gave, or undefined if it needed more than a slice. */
export async function withinSlice<Result>(
  attempt: (budget: Budget) => Result | Promise<Result>,
): Promise<Result | undefined> {
  const slice = isCrowded() ? SLICES.short : SLICES.whole;
  const budget = new Budget({ slice });
  const result = await attempt(budget);
  if (!budget.isOutOfSlice) return result;

  crowdedUntil = performance.now() + QUIET_MS;
  if (slice === SLICES.whole) return undefined;
  while (isCrowded()) await new Promise((resolve) => setTimeout(resolve, 1));
  return withinSlice(attempt);
}
