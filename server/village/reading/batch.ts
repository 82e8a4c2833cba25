import type { Reader } from './reader.ts';

// The cure for N+1 queries. Each row remembers the batch of rows that it was loaded with. The first
// of them to be asked for something (its house, say) loads that for the whole batch in one
// statement, and the rest find the answer waiting. Those houses are a batch in their turn, so a
// query costs a statement for each of its relations, however many rows there are.
//
// DataLoader gets the same effect by collecting keys until the next tick. SQLite answers at once, so
// we need no promises. And nothing outlives the rows, so what is read after a change is never stale.

export class Batch<Row> {
  readonly reader: Reader;
  readonly rows: Row[] = [];
  #answers?: Map<string, unknown>;

  constructor(reader: Reader) {
    this.reader = reader;
  }

  /** Calls `load` the first time that `question` is asked of this batch, and remembers the answer. */
  once<Answer>(question: string, load: (rows: Row[], reader: Reader) => Answer): Answer {
    this.#answers ??= new Map();
    if (!this.#answers.has(question)) this.#answers.set(question, load(this.rows, this.reader));
    return this.#answers.get(question) as Answer;
  }
}

export interface Batched<Row> {
  readonly id: number;
  readonly batch: Batch<Row>;
}

export const idsOf = (rows: readonly { id: number }[]) => [...new Set(rows.map((row) => row.id))];
