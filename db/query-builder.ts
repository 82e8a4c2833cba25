import type Sqlite from 'better-sqlite3';
import { fillPlaceholders, type Query, type SQLWrapper } from 'drizzle-orm';
import { type BetterSQLite3Database, drizzle } from 'drizzle-orm/better-sqlite3';
import { SQLiteSyncDialect } from 'drizzle-orm/sqlite-core';
import type { Mode, Results } from './connection.ts';

// Drizzle usually runs its SQL on one database. Here each request has its own village, viewer, SQL log
// and budget, so Drizzle is given a client that passes each statement to that request's driver.

export interface Driver {
  execute<M extends Mode>(mode: M, text: string, params: unknown[]): Results[M];
}

/** The values of a query's placeholders, by name. */
export type Values = Record<string, unknown>;

export type Database = Omit<BetterSQLite3Database, 'transaction'>;

const casing = 'snake_case';

export function drizzleOn(driver: Driver): Database {
  const reads = (mode: 'objects' | 'arrays', text: string) => ({
    all: (...params: unknown[]) => driver.execute(mode, text, params),
    get: (...params: unknown[]) => driver.execute(mode, text, params)[0],
  });
  const prepare = (text: string) => ({
    ...reads('objects', text),
    raw: () => reads('arrays', text),
    run: (...params: unknown[]) => driver.execute('changes', text, params),
  });
  return drizzle({ prepare } as unknown as Sqlite.Database, { casing });
}

let currentDriver: Driver | undefined;

const current: Driver = {
  execute(mode, text, params) {
    if (currentDriver) return currentDriver.execute(mode, text, params);
    throw new Error('A query built with `qb` has no village. Pass it to `reader.all`, or use `reader.db`.');
  },
};

/** Builds subqueries, and queries to `.prepare()` once for all villages. A `Reader` runs them. */
export const qb = drizzleOn(current);

/** Runs a query that was built with `qb`. SQLite is synchronous, so no other request can come between. */
export function runOn<Result>(driver: Driver, run: () => Result): Result {
  const previous = currentDriver;
  currentDriver = driver;
  try {
    return run();
  } finally {
    currentDriver = previous;
  }
}

export interface RawQuery<Row> {
  getQuery(): Query;
  all(values?: Values): Row[];
}

const dialect = new SQLiteSyncDialect({ casing });

/**
 * Like `.prepare()`, but rows come straight from SQLite, keyed by the column names in the SQL. It is for
 * SQL that the builder cannot write, and for pages of rows, where Drizzle's mapping would be too slow.
 */
export function prepareRaw<Row>(source: SQLWrapper): RawQuery<Row> {
  const { sql, params } = dialect.sqlToQuery(source.getSQL());
  const text = sql.replace(/\s*\n\s*/g, ' ').trim();
  return {
    getQuery: () => ({ sql: text, params }),
    all: (values = {}) => current.execute('objects', text, fillPlaceholders(params, values)) as Row[],
  };
}
