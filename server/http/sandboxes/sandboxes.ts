import type { EventEmitter } from 'node:events';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import { withStorageErrors } from '../../village/storage-error.ts';
import { Village } from '../../village/village.ts';
import { SandboxFolder } from './folder.ts';
import { checkSize, gone, noRoom, RATE, type SandboxLimits, tooFast } from './limits.ts';
import { VillagePool } from './village-pool.ts';

const HOUR_MS = 60 * 60 * 1000;

/** A village for each learner. */
export class Sandboxes {
  readonly limits: SandboxLimits;
  readonly #folder: SandboxFolder;
  // A connection grows with each statement that it prepares, and a subscription holds its connection
  // all day. So subscriptions have their own, which stay small, and the others can be closed when idle.
  readonly #forRequests = new VillagePool(64);
  readonly #forSubscriptions = new VillagePool(0);
  readonly #timer = setInterval(() => this.removeExpired(), HOUR_MS).unref();
  #rateLimiter = new RateLimiterMemory(RATE);

  constructor(path: string, limits: SandboxLimits) {
    this.limits = limits;
    this.#folder = new SandboxFolder(path);
  }

  list() {
    return withStorageErrors(this.#folder.path, () => this.#folder.list());
  }

  /** Makes a sandbox for the client at `address`, and returns its key. */
  async create(address: string): Promise<string> {
    await this.#rateLimiter.consume(address).catch(({ msBeforeNext }) => {
      throw tooFast(msBeforeNext);
    });
    return withStorageErrors(this.#folder.path, () => {
      if (!this.#makeRoom()) {
        this.removeExpired();
        if (!this.#makeRoom()) throw noRoom(this.limits);
      }
      return this.#folder.add();
    });
  }

  /** A sandbox's village, which stays open until `user` closes. */
  open(key: string, user: EventEmitter, isSubscription = false): Village {
    const lastUsed = this.#folder.lastUsed(key);
    if (this.#hasExpired(lastUsed)) {
      this.#close(key);
      throw gone(this.limits);
    }
    if (Date.now() - lastUsed > 60_000) withStorageErrors(this.#folder.path, () => this.#folder.touch(key));

    if (isSubscription) return this.#forSubscriptions.acquire(key, user, () => this.#connect(key));
    return this.#forRequests.acquire(key, user, () =>
      this.#connect(key).on('change', () => this.#forSubscriptions.inUse(key)?.emit('change')),
    );
  }

  /** For the clerk. It also lifts the rate limit, which a class may share with whoever reached it. */
  clear(keys: string[]): void {
    this.#rateLimiter = new RateLimiterMemory(RATE);
    for (const key of keys) withStorageErrors(this.#folder.path, () => this.#remove(key));
  }

  /** A subscription that is still open counts as use. */
  removeExpired(): void {
    try {
      for (const { key } of this.list()) {
        if (this.#forSubscriptions.inUse(key) || this.#forRequests.inUse(key)) this.#folder.touch(key);
        else if (this.#hasExpired(this.#folder.lastUsed(key))) this.#remove(key);
      }
    } catch (error) {
      console.error(`Expired sandboxes could not be deleted. ${error}`);
    }
  }

  close(): void {
    clearInterval(this.#timer);
    this.#forRequests.closeAll();
    this.#forSubscriptions.closeAll();
  }

  /** Makes room for one more, if that takes only sandboxes that were never used. The oldest go first. */
  #makeRoom(): boolean {
    const all = this.list();
    const excess = all.length + 1 - this.limits.count;
    if (excess <= 0) return true;
    const unused = all.filter(({ isUnused }) => isUnused);
    if (unused.length < excess) return false;
    const dated = unused.map(({ key }) => ({ key, time: this.#folder.lastUsed(key) }));
    for (const { key } of dated.sort((a, b) => a.time - b.time).slice(0, excess)) this.#remove(key);
    return true;
  }

  #hasExpired(lastUsed: number): boolean {
    return Date.now() - lastUsed > this.limits.days * 24 * HOUR_MS;
  }

  #connect(key: string): Village {
    const file = withStorageErrors(this.#folder.path, () => this.#folder.prepare(key));
    return new Village(file, {
      isSandbox: true,
      timeout: 0,
      checkSize: (bytes) => checkSize(bytes, this.limits),
    });
  }

  #close(key: string): void {
    this.#forRequests.close(key);
    this.#forSubscriptions.close(key);
  }

  #remove(key: string): void {
    this.#close(key);
    this.#folder.remove(key);
  }
}
