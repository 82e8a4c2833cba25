import { setTimeout as sleep } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';

export type Verdict = 'right' | 'wrong' | 'tooSoon';

const FIRST_PAUSE_MS = 250;
/** Short, because a class may share the teacher's address. */
const LONGEST_PAUSE_MS = 2000;
/** How long a guess will wait for its turn. */
const PATIENCE_MS = 5000;

/**
 * After a wrong guess, nothing more from that address is looked at until a pause is over. Delaying
 * only the answer would not do: a thousand guesses sent at once would all be answered at once.
 */
export class Guesses {
  readonly #pauses = new LRUCache<string, { ms: number; until: number }>({
    max: 10_000,
    ttl: 600_000,
    ttlResolution: 0,
  });
  readonly #clock;

  constructor(clock = { now: () => performance.now(), sleep: (ms: number): Promise<void> => sleep(ms) }) {
    this.#clock = clock;
  }

  async judge(address: string, isRight: () => boolean): Promise<Verdict> {
    const { now, sleep } = this.#clock;
    const deadline = now() + PATIENCE_MS;
    let pause = this.#pauses.get(address);
    while (pause && pause.until > now()) {
      if (pause.until > deadline) return 'tooSoon';
      await sleep(pause.until - now());
      pause = this.#pauses.get(address);
    }
    if (isRight()) return 'right';
    const ms = pause ? Math.min(pause.ms * 2, LONGEST_PAUSE_MS) : FIRST_PAUSE_MS;
    this.#pauses.set(address, { ms, until: now() + ms });
    return 'wrong';
  }
}
