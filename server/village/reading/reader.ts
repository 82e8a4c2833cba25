import type { Connection, LoggedStatement, Statement, Value, Values } from '../../../db/connection.ts';

/** The one way to read a village. It is made for a viewer, and cannot see what they may not. */
export class Reader {
  readonly #connection: Connection;
  readonly log: LoggedStatement[] | undefined;

  constructor(connection: Connection, log?: LoggedStatement[]) {
    this.#connection = connection;
    this.log = log;
  }

  /** `Row` is the caller's word for what its statement selects. */
  all<Row extends Value[] = Value[]>(query: Statement, values?: Values): Row[] {
    return this.#connection.all(query, values, this.log) as Row[];
  }

  each<Row extends Value[]>(query: Statement, values?: Values): Generator<Row, void> {
    return this.#connection.each(query, values, this.log) as Generator<Row, void>;
  }
}
