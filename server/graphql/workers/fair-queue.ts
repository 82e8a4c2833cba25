import PQueue from 'p-queue';
import { LIMITS } from '../execution/limits.ts';

/**
 * Shares some workers between villages. Each village has a queue of its own, which feeds the shared one a
 * few tasks at a time. So villages take turns, and none can fill every worker.
 */
export class FairQueue {
  readonly #shared: PQueue;
  readonly #byVillage = new WeakMap<object, PQueue>();
  #length = 0;

  constructor(workers: number) {
    this.#shared = new PQueue({ concurrency: workers });
  }

  /** Undefined if there is no room. */
  add<Result>(village: object, task: () => Promise<Result>): Promise<Result> | undefined {
    const own = this.#byVillage.get(village) ?? new PQueue({ concurrency: this.#shared.concurrency - 1 });
    this.#byVillage.set(village, own);
    if (own.size + own.pending >= LIMITS.slowQueriesPerVillage || this.#length >= LIMITS.slowQueries)
      return undefined;
    this.#length++;
    return own.add(() => this.#shared.add(task)).finally(() => this.#length--);
  }
}
