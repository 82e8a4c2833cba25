import type Sqlite from 'better-sqlite3';
import { type SQLWrapper, sql } from 'drizzle-orm';
import { LRUCache } from 'lru-cache';

export type Value = string | number | null;

/** What a statement gives back: its rows as objects, its rows as arrays, or what it changed. */
export interface Results {
  objects: unknown[];
  arrays: unknown[];
  changes: Sqlite.RunResult;
}
export type Mode = keyof Results;

/**
 * A condition that is always true, but throws if the request's time is up. Put it in a
 * statement that may run long, because better-sqlite3 cannot interrupt one from outside.
 */
export const IN_TIME = sql`in_time()`;

/** The same, on one row in 256. */
export const inTime = (id: SQLWrapper) => sql`(${id} % 256 or ${IN_TIME})`;

/**
 * SQLite plans a statement again on each run if it has `limit ?`, or `= ?` and a choice of indexes. That
 * takes longer than most runs do. It does not look inside an expression, so this writes `+?` for them.
 */
const plannedOnce = (text: string) =>
  text.replace(/'[^']*'|"[^"]*"|(=|limit) \?/g, (match, before) => (before ? `${before} +?` : match));

/** Runs SQL on one SQLite connection, and prepares each statement only once. */
export class Connection {
  readonly sqlite: Sqlite.Database;
  /** What `IN_TIME` calls. It throws to stop the statement. */
  clock?: { checkTime(): void };
  readonly #translateError: (error: unknown) => unknown;
  readonly #statements = new LRUCache<string, Partial<Record<Mode | 'iterator', Sqlite.Statement>>>({
    max: 200,
    maxSize: 500_000,
    sizeCalculation: (_, text) => text.length,
  });

  constructor(sqlite: Sqlite.Database, translateError = (error: unknown) => error) {
    this.sqlite = sqlite;
    this.#translateError = translateError;
    sqlite.function('in_time', () => {
      this.clock?.checkTime();
      return 1;
    });
  }

  execute<M extends Mode>(mode: M, text: string, params: unknown[] = []): Results[M] {
    try {
      const statement = this.#prepare(mode, text);
      return (mode === 'changes' ? statement.run(params) : statement.all(params)) as Results[M];
    } catch (error) {
      throw this.#translateError(error);
    }
  }

  /** Yields rows as SQLite finds them, so that the caller can stop early. */
  *iterate(text: string, params: unknown[]): Generator<unknown, void> {
    try {
      yield* this.#prepare('iterator', text).iterate(params);
    } catch (error) {
      throw this.#translateError(error);
    }
  }

  /** Runs `work` in one read transaction, which also saves taking a lock for each statement. */
  snapshot<T>(work: () => T): T {
    if (this.sqlite.inTransaction) return work();
    this.execute('changes', 'begin');
    try {
      return work();
    } finally {
      this.#endSnapshot();
    }
  }

  #endSnapshot(): void {
    try {
      this.#prepare('changes', 'commit').run([]);
    } catch {
      // A read failed, and has thrown its error. SQLite then ends the transaction, or refuses to commit it.
      if (this.sqlite.inTransaction) this.sqlite.exec('rollback');
    }
  }

  #prepare(mode: Mode | 'iterator', text: string): Sqlite.Statement {
    const byMode = this.#statements.get(text);
    const known = byMode?.[mode];
    // A statement is busy while it is being iterated.
    if (known && !(mode === 'iterator' && known.busy)) return known;
    const statement = this.sqlite.prepare(plannedOnce(text));
    if (mode === 'arrays') statement.raw();
    this.#statements.set(text, { ...byMode, [mode]: statement });
    return statement;
  }
}
