import { Mistake } from '../mistake.ts';

const TICK_MS = 100;
/** Code that passes the guard less often than this in a tick is taking a pause. An animation does. */
const BUSY_PASSES = 500;
/** A few passes that take long are more likely a slow machine than a loop, and so get longer. */
const MANY_PASSES = 1000;
const LIMIT_MS = { many: 2000, few: 6000 };

/**
 * Stops code that keeps running with no pause, by throwing from its next loop or function. That also
 * catches an endless chain of promises, effects or components. Once it has thrown, it always throws.
 */
export class LoopGuard {
  /** Set once the code has been stopped. The code may have caught it, so callers look here too. */
  error?: Mistake;
  readonly #onStop?: (error: Mistake) => void;
  #passes = 0;
  #began = 0;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(onStop?: (error: Mistake) => void) {
    this.#onStop = onStop;
  }

  pass(file: string, line: number): void {
    if (this.error) throw this.error;
    if (this.#passes++ === 0) {
      this.#began = performance.now();
      this.#watch(0);
    }
    const limit = this.#passes > MANY_PASSES ? LIMIT_MS.many : LIMIT_MS.few;
    if (performance.now() - this.#began < limit) return;
    this.error = new Mistake(
      `Your code kept running without a pause, so it was stopped at ${file}, line ${line}.\n` +
        'Is there a loop that never ends, a component that renders itself, or an effect that always sets state?',
    );
    this.#onStop?.(this.error);
    throw this.error;
  }

  /** Counts as a pause. */
  rest(): void {
    clearTimeout(this.#timer);
    this.#passes = 0;
  }

  #watch(passesBefore: number): void {
    this.#timer = setTimeout(() => {
      if (this.error || this.#passes - passesBefore < BUSY_PASSES) this.rest();
      else this.#watch(this.#passes);
    }, TICK_MS);
  }
}
