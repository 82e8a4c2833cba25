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
  #answers?: Map<string, object>;

  constructor(reader: Reader) {
    this.reader = reader;
  }

  /** Calls `load` the first time that `question` is asked of this batch, and remembers the answer. */
  once<Answer extends object>(question: string, load: (rows: Row[], reader: Reader) => Answer): Answer {
    this.#answers ??= new Map();
    const known = this.#answers.get(question);
    if (known) return known as Answer;
    const answer = load(this.rows, this.reader);
    this.#answers.set(question, answer);
    return answer;
  }
}

export interface Batched<Row> {
  readonly id: number;
  readonly batch: Batch<Row>;
}

export const idsOf = (rows: readonly { id: number }[]) => [...new Set(rows.map((row) => row.id))];
