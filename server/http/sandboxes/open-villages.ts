import type { EventEmitter } from 'node:events';
import type { Village } from '../../village/village.ts';

/** Keeps each village open while it is in use, and a few for longer in case their users come back. */
export class OpenVillages {
  readonly #keptIdle: number;
  readonly #open = new Map<string, { village: Village; users: number }>();
  /** The keys of those with no users, longest unused first. */
  readonly #idle = new Set<string>();

  constructor(keptIdle: number) {
    this.#keptIdle = keptIdle;
  }

  /** The village under `key`, which stays open until `user` closes. */
  lend(key: string, user: EventEmitter, open: () => Village): Village {
    const entry = this.#open.get(key) ?? { village: open(), users: 0 };
    this.#open.set(key, entry);
    this.#idle.delete(key);
    entry.users++;
    user.once('close', () => {
      if (--entry.users === 0 && entry.village.isOpen) this.#idle.add(key);
      const [longestIdle] = this.#idle;
      if (longestIdle && this.#idle.size > this.#keptIdle) this.close(longestIdle);
    });
    return entry.village;
  }

  inUse(key: string): Village | undefined {
    return this.#idle.has(key) ? undefined : this.#open.get(key)?.village;
  }

  close(key: string): void {
    this.#open.get(key)?.village.close();
    this.#open.delete(key);
    this.#idle.delete(key);
  }

  closeAll(): void {
    for (const key of this.#open.keys()) this.close(key);
  }
}
