import type { EventEmitter } from 'node:events';
import type { Village } from '../../village/village.ts';

/** A connection pool: a village stays open while it has users, and the last `maxIdle` stay open after that. */
export class VillagePool {
  readonly #maxIdle: number;
  readonly #open = new Map<string, { village: Village; users: number }>();
  /** The keys of those with no users, least recently used first. */
  readonly #idle = new Set<string>();

  constructor(maxIdle: number) {
    this.#maxIdle = maxIdle;
  }

  /** The village under `key`, which stays open until `user` closes. */
  acquire(key: string, user: EventEmitter, open: () => Village): Village {
    const entry = this.#open.get(key) ?? { village: open(), users: 0 };
    this.#open.set(key, entry);
    this.#idle.delete(key);
    entry.users++;
    user.once('close', () => {
      if (--entry.users === 0 && entry.village.isOpen) this.#idle.add(key);
      const [oldest] = this.#idle;
      if (oldest && this.#idle.size > this.#maxIdle) this.close(oldest);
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
