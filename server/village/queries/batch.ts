import type { Reader } from './reader.ts';

// This prevents N+1 queries. Each row keeps the batch of rows that it was loaded with. When one of them
// is asked for a relation (its house, say), that is loaded for the whole batch in one statement, and
// cached for the others. Those houses are a batch too. So a query runs one statement for each of its
// relations, however many rows there are.
//
// DataLoader does the same by collecting keys until the next tick. SQLite is synchronous, so we need no
// promises. The cache belongs to the rows, so rows that are loaded after a mutation are never stale.

export class Batch<Row> {
  #cache?: Map<string, object>;

  constructor(
    readonly reader: Reader,
    readonly rows: Row[],
  ) {}

  /** Calls `load` the first time that `key` is asked of this batch, and caches the result. */
  once<Result extends object>(key: string, load: (rows: Row[], reader: Reader) => Result): Result {
    this.#cache ??= new Map();
    const cached = this.#cache.get(key);
    if (cached) return cached as Result;
    const result = load(this.rows, this.reader);
    this.#cache.set(key, result);
    return result;
  }
}

export interface Batched<Row> {
  readonly id: number;
  readonly batch: Batch<Row>;
}

export const idsOf = (rows: readonly { id: number }[]) => [...new Set(rows.map((row) => row.id))];
