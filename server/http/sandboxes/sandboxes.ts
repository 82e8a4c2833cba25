import type { EventEmitter } from 'node:events';
import { withStorageErrors } from '../../village/storage-error.ts';
import { Village } from '../../village/village.ts';
import { SandboxFolder } from './folder.ts';
import { checkSize, gone, noRoom, type SandboxLimits } from './limits.ts';
import { OpenVillages } from './open-villages.ts';

const HOUR_MS = 60 * 60 * 1000;

/** A village each for the learners. */
export class Sandboxes {
  readonly limits: SandboxLimits;
  readonly #folder: SandboxFolder;
  // A connection keeps every statement that it has prepared, and a subscription keeps its connection
  // all day. So subscriptions have one apart, which stays small, and the other can be closed.
  readonly #asked = new OpenVillages(64);
  readonly #watched = new OpenVillages(0);
  readonly #sweeper = setInterval(() => this.sweep(), HOUR_MS).unref();

  constructor(path: string, limits: SandboxLimits) {
    this.limits = limits;
    this.#folder = new SandboxFolder(path);
  }

  /** Returns the new sandbox's key. */
  create(): string {
    return withStorageErrors(this.#folder.path, () => {
      const isFull = () => this.#folder.keys().length >= this.limits.count;
      if (isFull()) this.sweep();
      if (isFull()) throw noRoom(this.limits);
      return this.#folder.add();
    });
  }

  /** A sandbox's village, which stays open until `user` closes. */
  enter(key: string, user: EventEmitter, isStream = false): Village {
    const idleTime = this.#folder.idleTime(key);
    if (this.#hasExpired(idleTime)) {
      this.#close(key);
      throw gone(this.limits);
    }
    if (idleTime > 60_000) withStorageErrors(this.#folder.path, () => this.#folder.markUsed(key));

    if (isStream) return this.#watched.lend(key, user, () => this.#open(key));
    return this.#asked.lend(key, user, () =>
      this.#open(key).on('change', () => this.#watched.inUse(key)?.emit('change')),
    );
  }

  /** Deletes those that have expired. A subscription that is still open counts as use. */
  sweep(): void {
    try {
      for (const key of this.#folder.keys()) {
        if (this.#watched.inUse(key) || this.#asked.inUse(key)) this.#folder.markUsed(key);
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
    this.#asked.closeAll();
    this.#watched.closeAll();
  }

  #hasExpired(idleTime: number): boolean {
    return idleTime > this.limits.days * 24 * HOUR_MS;
  }

  #open(key: string): Village {
    return new Village(this.#folder.fileOf(key), {
      isLight: true,
      checkSize: (bytes) => checkSize(bytes, this.limits),
    });
  }

  #close(key: string): void {
    this.#asked.close(key);
    this.#watched.close(key);
  }
}
