import { LRUCache } from 'lru-cache';

const FIRST_PAUSE_MS = 250;
/** Short, because a class may share the teacher's address. */
const LONGEST_PAUSE_MS = 2000;
/** How long a guess will wait for its turn. */
const MAX_WAIT_MS = 5000;

/**
 * Exponential backoff for passwords: after a wrong one, the next from that address is not checked until a
 * pause is over. Delaying only the response would not slow down guesses sent in parallel.
 */
export class PasswordThrottle {
  readonly #pauses = new LRUCache<string, { ms: number; until: number }>({
    max: 10_000,
    ttl: 600_000,
    ttlResolution: 0,
  });

  async attempt(address: string, isRight: () => boolean): Promise<'right' | 'wrong' | 'tooSoon'> {
    const deadline = performance.now() + MAX_WAIT_MS;
    let pause = this.#pauses.get(address);
    while (pause && pause.until > performance.now()) {
      if (pause.until > deadline) return 'tooSoon';
      const ms = pause.until - performance.now();
      await new Promise((resolve) => setTimeout(resolve, ms));
      pause = this.#pauses.get(address);
    }
    if (isRight()) return 'right';
    const ms = pause ? Math.min(pause.ms * 2, LONGEST_PAUSE_MS) : FIRST_PAUSE_MS;
    this.#pauses.set(address, { ms, until: performance.now() + ms });
    return 'wrong';
  }
}
