import type { EventEmitter } from 'node:events';
import { explaining } from '../../village/storage-error.ts';
import { Village } from '../../village/village.ts';
import { SandboxFolder } from './folder.ts';
import { checkSize, gone, noRoom, type SandboxLimits } from './limits.ts';

const HOUR_MS = 60 * 60 * 1000;

/** How many stay open with nobody in them. Each costs an open file and its prepared statements. */
const KEPT_OPEN = 64;

/** A village each for the learners. One is open while a request or a subscription is using it, and a little after. */
export class Sandboxes {
  readonly limits: SandboxLimits;
  readonly #folder: SandboxFolder;
  readonly #open = new Map<string, { village: Village; users: number }>();
  /** The keys of those that are open but unused, longest unused first. */
  readonly #idle = new Set<string>();
  readonly #sweeper = setInterval(() => this.sweep(), HOUR_MS).unref();

  constructor(path: string, limits: SandboxLimits) {
    this.limits = limits;
    this.#folder = new SandboxFolder(path);
  }

  /** Returns the new sandbox's key. */
  create(): string {
    return explaining(this.#folder.path, () => {
      const isFull = () => this.#folder.keys().length >= this.limits.count;
      if (isFull()) this.sweep();
      if (isFull()) throw noRoom(this.limits);
      return this.#folder.add();
    });
  }

  /** A sandbox's village, which stays open until `user` closes. */
  enter(key: string, user: EventEmitter): Village {
    const idleTime = this.#folder.idleTime(key);
    if (this.#hasExpired(idleTime)) {
      this.#close(key);
      throw gone(this.limits);
    }
    if (idleTime > 60_000) explaining(this.#folder.path, () => this.#folder.markUsed(key));

    const sandbox = this.#open.get(key) ?? { village: this.#openVillage(key), users: 0 };
    this.#open.set(key, sandbox);
    this.#idle.delete(key);
    sandbox.users++;
    user.once('close', () => {
      if (--sandbox.users === 0 && sandbox.village.isOpen) this.#idle.add(key);
      const [longestIdle] = this.#idle;
      if (longestIdle && this.#idle.size > KEPT_OPEN) this.#close(longestIdle);
    });
    return sandbox.village;
  }

  /** Deletes those that have expired. A subscription that is still open counts as use. */
  sweep(): void {
    try {
      for (const key of this.#folder.keys()) {
        if (this.#open.get(key)?.users) this.#folder.markUsed(key);
        else if (this.#hasExpired(this.#folder.idleTime(key))) {
          this.#close(key);
          this.#folder.remove(key);
        }
      }
    } catch (error) {
      console.error(`Old sandboxes could not be cleared away. ${error}`);
    }
  }

  close(): void {
    clearInterval(this.#sweeper);
    for (const key of this.#open.keys()) this.#close(key);
  }

  #hasExpired(idleTime: number): boolean {
    return idleTime > this.limits.days * 24 * HOUR_MS;
  }

  #openVillage(key: string): Village {
    return new Village(this.#folder.fileOf(key), {
      isLight: true,
      checkSize: (bytes) => checkSize(bytes, this.limits),
    });
  }

  #close(key: string): void {
    this.#open.get(key)?.village.close();
    this.#open.delete(key);
    this.#idle.delete(key);
  }
}
