import type Sqlite from 'better-sqlite3';
import { Placeholder, type SQLWrapper, sql } from 'drizzle-orm';
import { SQLiteSyncDialect } from 'drizzle-orm/sqlite-core';
import { LRUCache } from 'lru-cache';
import { RowCollector } from './row-collector.ts';

export type Value = string | number | null;
export type Values = Readonly<Record<string, Value>>;

/** SQL text, with a fixed value or a named placeholder for each `?`. */
export interface Statement {
  sql: string;
  params: unknown[];
}

/** One statement as it ran. `rows` counts those returned, or for a write those changed. */
export interface LoggedStatement extends Statement {
  rows: number;
  ms: number;
}

/**
 * A condition that is always true, but stops the statement if its caller's time is up. It is for
 * statements that may run long, since better-sqlite3 has no way to interrupt one from outside.
 */
export const IN_TIME = sql`in_time()`;

const dialect = new SQLiteSyncDialect({ casing: 'snake_case' });

/** Turns Drizzle's SQL into text. That costs more than running most statements, so keep the result. */
export function statement(query: SQLWrapper): Statement {
  const { sql: text, params } = dialect.sqlToQuery(query.getSQL());
  return { sql: text.replace(/\s*\n\s*/g, ' ').trim(), params };
}

const bind = ({ params }: Statement, values: Values) =>
  params.map((param) => (param instanceof Placeholder ? values[param.name] : param));

const since = (start: number) => Math.round((performance.now() - start) * 1000) / 1000;

/** Runs statements on one SQLite connection, preparing each only once. Rows come back as arrays. */
export class Connection {
  readonly sqlite: Sqlite.Database;
  readonly #prepared = new LRUCache<string, Sqlite.Statement<unknown[], Value[]>>({
    max: 200,
    maxSize: 500_000,
    sizeCalculation: (_, text) => text.length,
  });
  readonly #collector: RowCollector<Value>;
  /** What `IN_TIME` consults. It throws to stop the statement. */
  clock?: { checkTime(): void };

  constructor(sqlite: Sqlite.Database) {
    this.sqlite = sqlite;
    this.#collector = new RowCollector(sqlite);
    sqlite.function('in_time', () => {
      this.clock?.checkTime();
      return 1;
    });
  }

  /** Runs a select. */
  all(query: Statement, values: Values = {}, log?: LoggedStatement[]): Value[][] {
    const params = bind(query, values);
    const start = log ? performance.now() : 0;
    const rows = this.#collector.all(this.#prepare(query.sql, this.#wrap), params);
    log?.push({ sql: query.sql, params, rows: rows.length, ms: since(start) });
    return rows;
  }

  /** Yields rows as SQLite finds them, so that a caller who has seen enough can stop the work. */
  *each(query: Statement, values: Values = {}, log?: LoggedStatement[]): Generator<Value[], void> {
    const params = bind(query, values);
    const start = performance.now();
    let rows = 0;
    try {
      for (const row of this.#prepare(`/* row by row */ ${query.sql}`).iterate(params)) {
        rows++;
        yield row;
      }
    } finally {
      log?.push({ sql: query.sql, params, rows, ms: since(start) });
    }
  }

  /** Writes, and returns the id of the row last inserted. */
  run(query: Statement, values: Values = {}, log?: LoggedStatement[]): number {
    const params = bind(query, values);
    const start = log ? performance.now() : 0;
    const { changes, lastInsertRowid } = this.#prepare(query.sql).run(params);
    log?.push({ sql: query.sql, params, rows: changes, ms: since(start) });
    return Number(lastInsertRowid);
  }

  /** Runs `work` in one read transaction, which also saves taking a lock for each statement. */
  snapshot<T>(work: () => T): T {
    if (this.sqlite.inTransaction) return work();
    this.#prepare('begin').run([]);
    try {
      return work();
    } finally {
      if (this.sqlite.inTransaction) this.#prepare('commit').run([]);
    }
  }

  readonly #wrap = (select: string) => this.#collector.wrap(select);

  #prepare(text: string, rewrite = (same: string) => same) {
    const known = this.#prepared.get(text);
    if (known && !known.busy) return known;
    const prepared = this.sqlite.prepare<unknown[], Value[]>(rewrite(text));
    if (prepared.reader) prepared.raw();
    this.#prepared.set(text, prepared);
    return prepared;
  }
}
