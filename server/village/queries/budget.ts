import { InputError } from '../input-error.ts';

/** A request that asks for more than any one request may have. */
export class LimitError extends InputError {
  override name = 'LimitError';
}

export const ALLOWED = { objects: 100_000, values: 400_000, rows: 200_000, ms: 800 };

const GRACE_MS = 10;
const ADVICE = 'Ask for smaller pages, fewer fields or less nesting.';
const figure = (limit: number) => limit.toLocaleString('en');

/**
 * What one request has used so far. It counts the work really done, so a query that could be huge
 * in a city runs freely in a village. SQLite answers on the server's own thread, and while it works
 * nobody else is served: hence the limit on time.
 */
export class Budget {
  /** Once a limit is passed, nothing more can be spent. */
  overrun?: LimitError;
  #objects = 0;
  #values = 0;
  #rows = 0;
  #startedAt = performance.now();
  #usage?: { ms: number; cpu: NodeJS.CpuUsage };

  spendOnAnswer(objects: number, values: number): void {
    this.#objects += objects;
    this.#values += values;
    if (this.#objects > ALLOWED.objects)
      this.#stop(`The answer would hold more than ${figure(ALLOWED.objects)} objects.`);
    if (this.#values > ALLOWED.values)
      this.#stop(`The answer would hold more than ${figure(ALLOWED.values)} values.`);
    this.checkTime();
  }

  spendOnRows(rows: number): void {
    this.#rows += rows;
    if (this.#rows > ALLOWED.rows)
      this.#stop(`The request would read more than ${figure(ALLOWED.rows)} rows.`);
  }

  /** For a second attempt at the same answer. The time that the first took stays spent. */
  forgetSpending(): void {
    this.#objects = 0;
    this.#values = 0;
    this.#rows = 0;
  }

  /** After a wait for a lock: what the server did meanwhile was other requests' work. */
  restartClock(): void {
    this.#startedAt = performance.now();
    this.#usage = undefined;
  }

  checkTime(): void {
    if (this.overrun) throw this.overrun;
    const elapsed = performance.now() - this.#startedAt;
    if (elapsed < Math.min(GRACE_MS, ALLOWED.ms)) return;
    // The clock also runs while a busy machine does other things, which is not the request's fault. So
    // from here it is the processor's time that counts, which is too dear to ask for on every request.
    this.#usage ??= { ms: Math.min(elapsed, ALLOWED.ms / 2), cpu: process.cpuUsage() };
    if (elapsed < ALLOWED.ms) return;
    const { user, system } = process.cpuUsage(this.#usage.cpu);
    if (this.#usage.ms + (user + system) / 1000 >= ALLOWED.ms)
      this.#stop(`The request needs more than ${ALLOWED.ms} ms of work.`);
  }

  #stop(limit: string): never {
    this.overrun ??= new LimitError(`${limit} ${ADVICE}`);
    throw this.overrun;
  }
}
