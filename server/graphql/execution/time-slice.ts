import { Budget } from '../../village/queries/budget.ts';

// SQLite runs on the server's only thread, so while a query runs, everyone else waits. A query therefore
// gets a slice of time. One that needs more is stopped, and run again in a worker.

/** Ten slow queries may arrive together. Once one has used its slice, the rest get a short one first. */
export const SLICE_MS = { whole: 25, short: 2 };

let isCrowded = false;

/** Gives what `attempt` gave, or undefined if it needed more than a slice. */
export async function withinSlice<Result>(
  attempt: (budget: Budget) => Result | Promise<Result>,
): Promise<Result | undefined> {
  const sliceMs = isCrowded ? SLICE_MS.short : SLICE_MS.whole;
  const budget = new Budget({ sliceMs });
  const result = await attempt(budget);
  if (!budget.isOutOfSlice) return result;

  if (sliceMs === SLICE_MS.whole) {
    isCrowded = true;
    setTimeout(() => {
      isCrowded = false;
    });
    return undefined;
  }
  // They then get a whole slice each, and other requests are answered in between.
  while (isCrowded) await new Promise((resolve) => setTimeout(resolve));
  return withinSlice(attempt);
}
