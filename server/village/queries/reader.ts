import type { Connection, LoggedStatement, Statement, Value, Values } from '../../../db/connection.ts';
import type { Budget } from './budget.ts';

/** The one way to read a village. It is made for a viewer, and cannot see what they may not. */
export class Reader {
  readonly #connection: Connection;
  /** Where there is one, each statement is added to it. */
  log: LoggedStatement[] | undefined;
  /** Where there is one, reading stops once it is spent. */
  budget: Budget | undefined;

  constructor(connection: Connection, log?: LoggedStatement[]) {
    this.#connection = connection;
    this.log = log;
  }

  /** `Row` is the caller's word for what its statement selects. */
  all<Row extends Value[] = Value[]>(query: Statement, values?: Values): Row[] {
    this.budget?.checkTime();
    this.#connection.clock = this.budget;
    const rows = this.#connection.all(query, values, this.log);
    this.budget?.spendOnRows(rows.length);
    return rows as Row[];
  }

  *each<Row extends Value[]>(query: Statement, values?: Values): Generator<Row, void> {
    this.#connection.clock = this.budget;
    for (const row of this.#connection.each(query, values, this.log)) {
      this.budget?.checkTime();
      yield row as Row;
    }
  }

  /** Lets `work` see the village as it is at one moment, whatever another process writes meanwhile. */
  snapshot<T>(work: () => T): T {
    return this.#connection.snapshot(work);
  }
}
