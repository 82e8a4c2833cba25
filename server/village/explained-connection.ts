import type Sqlite from 'better-sqlite3';
import { Connection } from '../../db/connection.ts';

/** A connection whose reads throw what `explain` makes of their errors: damage is found only when read. */
export class ExplainedConnection extends Connection {
  readonly #explain: (error: unknown) => unknown;

  constructor(sqlite: Sqlite.Database, explain: (error: unknown) => unknown) {
    super(sqlite);
    this.#explain = explain;
  }

  override all(...args: Parameters<Connection['all']>) {
    try {
      return super.all(...args);
    } catch (error) {
      throw this.#explain(error);
    }
  }

  override *each(...args: Parameters<Connection['each']>) {
    try {
      yield* super.each(...args);
    } catch (error) {
      throw this.#explain(error);
    }
  }

  override snapshot<T>(work: () => T): T {
    let done: { result: T } | undefined;
    try {
      return super.snapshot(() => {
        done = { result: work() };
        return done.result;
      });
    } catch (error) {
      // SQLite will not commit even a read that met damage. `work` was told as much, and its answer stands.
      if (!done) throw this.#explain(error);
      if (this.sqlite.inTransaction) this.sqlite.exec('rollback');
      return done.result;
    }
  }
}
