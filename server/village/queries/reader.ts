import { fillPlaceholders } from 'drizzle-orm';
import type { Connection, Mode, Results } from '../../../db/connection.ts';
import {
  type Database,
  type Driver,
  drizzleOn,
  type RawQuery,
  runOn,
  type Values,
} from '../../../db/query-builder.ts';
import type { Budget } from './budget.ts';
import type { UsedColumns } from './used-columns.ts';

/** One statement as it ran. `rows` counts those returned, or for a write those changed. */
export interface LoggedStatement {
  sql: string;
  params: unknown[];
  rows: number;
  ms: number;
}

const since = (start: number) => Math.round((performance.now() - start) * 1000) / 1000;

/** Runs all of one request's SQL. It is made for a viewer, and cannot see what they may not. */
export class Reader implements Driver {
  /** If set, reading throws once it is spent. */
  budget: Budget | undefined;
  /** If set, rows are read with only these columns at first. */
  usedColumns: UsedColumns | undefined;
  #db?: Database;
  #hasLeftBudget = false;

  constructor(
    readonly connection: Connection,
    /** If set, each statement is added to it. */
    public log?: LoggedStatement[],
  ) {}

  /** Drizzle, for this request: `reader.db.select().from(streets).all()`. */
  get db(): Database {
    this.#db ??= drizzleOn(this);
    return this.#db;
  }

  /** Runs a prepared select. Building SQL takes longer than running it, so prepare what runs often. */
  all<Row>(query: { all(values?: Values): Row[] }, values?: Values): Row[] {
    return runOn(this, () => query.all(values));
  }

  /** The first row of a prepared select. */
  get<Row>(query: { all(values?: Values): Row[] }, values?: Values): Row | undefined {
    return this.all(query, values)[0];
  }

  /** Runs a prepared write. A visitor's connection is read-only. */
  run<Result>(query: { run(values?: Values): Result }, values?: Values): Result {
    return runOn(this, () => query.run(values));
  }

  /** Yields rows one at a time, which Drizzle cannot do. */
  *iterate<Row>(query: RawQuery<Row>, values: Values = {}): Generator<Row, void> {
    const { sql, params: placeholders } = query.getQuery();
    const params = fillPlaceholders(placeholders, values);
    const start = performance.now();
    let rows = 0;
    this.connection.clock = this.budget;
    try {
      for (const row of this.connection.iterate(sql, params)) {
        rows++;
        this.budget?.checkTime();
        yield row as Row;
      }
    } finally {
      this.log?.push({ sql, params, rows, ms: since(start) });
    }
  }

  /** Lets `work` see the village as it is at one moment, whatever another process writes meanwhile. */
  snapshot<T>(work: () => T): T {
    return this.connection.snapshot(work);
  }

  /** For filling a cache that later requests share. Only the first such work of a request is free. */
  outsideBudget<T>(work: () => T): T {
    const { budget } = this;
    if (!budget || this.#hasLeftBudget) return work();
    this.#hasLeftBudget = true;
    budget.pause();
    this.budget = undefined;
    try {
      return work();
    } finally {
      this.budget = budget;
    }
  }

  /** Drizzle calls this for each statement. */
  execute<M extends Mode>(mode: M, sql: string, params: unknown[]): Results[M] {
    const { budget, log } = this;
    if (mode !== 'changes') budget?.checkTime();
    this.connection.clock = budget;
    const start = log ? performance.now() : 0;
    const result = this.connection.execute(mode, sql, params);
    const rows = Array.isArray(result) ? result.length : result.changes;
    log?.push({ sql, params, rows, ms: since(start) });
    if (mode !== 'changes') budget?.spendOnRows(rows);
    return result;
  }
}
