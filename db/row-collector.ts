import type Sqlite from 'better-sqlite3';

// On Node 20, better-sqlite3 fills each row's array a value at a time, which costs about as much as
// finding the row. A function that SQLite calls gets all its arguments at once. So a select is run
// inside an aggregate that keeps them; as for `group_concat`, SQLite then keeps the select's order.

export class RowCollector<Value> {
  readonly #sqlite: Sqlite.Database;
  #rows: Value[][] = [];

  constructor(sqlite: Sqlite.Database) {
    this.#sqlite = sqlite;
    sqlite.aggregate<unknown>('collect', {
      varargs: true,
      step: (_, ...values) => void this.#rows.push(values as Value[]),
    });
  }

  /** The statement to prepare in place of a select. */
  wrap(select: string): string {
    const columns = this.#sqlite
      .prepare(select)
      .columns()
      .map((_, i) => `c${i}`);
    return `with collected(${columns}) as (${select}) select collect(${columns}) from collected`;
  }

  /** Runs a wrapped select. */
  all(wrapped: Sqlite.Statement<unknown[]>, params: unknown[]): Value[][] {
    const rows = this.#rows;
    try {
      wrapped.get(params);
      return rows;
    } finally {
      this.#rows = [];
    }
  }
}
