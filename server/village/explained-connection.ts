import type Sqlite from 'better-sqlite3';
import { Connection, type LoggedStatement, type Statement, type Values } from '../../db/connection.ts';

/** A connection whose reads throw what `explain` makes of their errors: damage is found only when read. */
export class ExplainedConnection extends Connection {
  readonly #explain: (error: unknown) => unknown;

  constructor(sqlite: Sqlite.Database, explain: (error: unknown) => unknown) {
    super(sqlite);
    this.#explain = explain;
  }

  override all(query: Statement, values?: Values, log?: LoggedStatement[]) {
    try {
      return super.all(query, values, log);
    } catch (error) {
      throw this.#explain(error);
    }
  }

  override *each(query: Statement, values?: Values, log?: LoggedStatement[]) {
    try {
      yield* super.each(query, values, log);
    } catch (error) {
      throw this.#explain(error);
    }
  }
}
