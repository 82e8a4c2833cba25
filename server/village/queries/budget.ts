import { InputError } from '../input-error.ts';

/** A request that asks for more than one request is allowed. */
export class LimitError extends InputError {
  override name = 'LimitError';
}

export const ALLOWED = { objects: 100_000, values: 400_000, rows: 200_000, ms: 800 };

/** A larger town is allowed `ms` for each so many people. */
export const PEOPLE_PER_ALLOWANCE = 100_000;

const GRACE_MS = 10;
const ADVICE = 'Ask for smaller pages, fewer fields or less nesting.';
const figure = (limit: number) => limit.toLocaleString('en');

/** A share of the server's thread. It ends when both are used: cold code takes long over very few steps. */
export interface Slice {
  ms: number;
  /** Each check of the time is a step, and so is reading `ROWS_PER_STEP` rows. */
  steps: number;
}

const ROWS_PER_STEP = 25;

/** A period in which a request runs without waiting. */
interface Turn {
  startedAt: number;
  /** Set once the turn is long enough to be worth measuring in processor time. */
  cpu?: { msBefore: number; usage: NodeJS.CpuUsage };
}

function msUsed({ startedAt, cpu }: Turn): number {
  if (!cpu) return performance.now() - startedAt;
  const { user, system } = process.cpuUsage(cpu.usage);
  return cpu.msBefore + (user + system) / 1000;
}

/**
 * What one request has used so far. It counts the work really done, so a query that would be huge in a
 * city runs freely in a village. Time that an async resolver spends waiting is not counted, since other
 * requests are served meanwhile.
 */
export class Budget {
  /** Once a limit is passed, nothing more can be spent. */
  overrun?: LimitError;
  /** Why it was stopped, if that was only so that it can be run again in a worker. */
  gaveWay?: 'slice used' | 'slow work ahead';
  readonly #slice: Slice | undefined;
  readonly #allowances: number;
  #checks = 0;
  #objects = 0;
  #values = 0;
  #rows = 0;
  #earlierMs = 0;
  #turn: Turn | undefined = this.#startTurn();

  constructor({ slice, people = 0 }: { slice?: Slice; people?: number } = {}) {
    this.#slice = slice;
    this.#allowances = Math.max(1, Math.round(people / PEOPLE_PER_ALLOWANCE));
  }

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

  /** For running the same query again. The time already used still counts. */
  resetCounts(): void {
    this.#objects = 0;
    this.#values = 0;
    this.#rows = 0;
  }

  checkTime(): void {
    if (this.overrun) throw this.overrun;
    this.#turn ??= this.#startTurn();
    const turn = this.#turn;
    const elapsed = performance.now() - turn.startedAt;
    const allowedMs = ALLOWED.ms * this.#allowances;
    const steps = ++this.#checks + this.#rows / ROWS_PER_STEP;
    const ms = this.#slice && steps > this.#slice.steps ? Math.min(allowedMs, this.#slice.ms) : allowedMs;
    // The clock also runs while a busy machine does other things. Processor time does not, but it is
    // slow to ask for, so it is used only after the first few milliseconds.
    if (elapsed >= Math.min(GRACE_MS, ms))
      turn.cpu ??= { msBefore: Math.min(elapsed, ms / 2), usage: process.cpuUsage() };
    if (this.#earlierMs + elapsed < ms || this.#earlierMs + msUsed(turn) < ms) return;
    if (ms < allowedMs) this.gaveWay = 'slice used';
    this.#stop(`The request needs more than ${figure(ms)} ms of work.`);
  }

  /** Stops a request that has only a slice of time. Call it before slow work that never checks the time. */
  expectSlowWork(): void {
    if (!this.#slice) return;
    this.gaveWay ??= 'slow work ahead';
    this.#stop('The request needs more than its slice of time.');
  }

  /** Stops the clock, until the next check. */
  pause(): void {
    if (this.#turn) this.#earlierMs += msUsed(this.#turn);
    this.#turn = undefined;
  }

  #startTurn(): Turn {
    const turn = { startedAt: performance.now() };
    // A microtask runs as soon as the code that is running now has returned or awaited.
    Promise.resolve().then(() => this.pause());
    return turn;
  }

  #stop(limit: string): never {
    this.overrun ??= new LimitError(`${limit} ${ADVICE}`);
    throw this.overrun;
  }
}
