import initSqlite, {
  type Database,
  type PreparedStatement,
  type Sqlite3Static,
  type SqlValue,
} from '@sqlite.org/sqlite-wasm';
import wasm from '@sqlite.org/sqlite-wasm/sqlite3.wasm';

// As much of better-sqlite3 as our server uses for a village in memory, on SQLite's WebAssembly build.

let sqlite3: Sqlite3Static;

/** Must have finished before a database is opened. */
export async function loadSqlite(): Promise<void> {
  const vfs = { kvvfs: true, opfs: true, 'opfs-vfs': true, 'opfs-sahpool': true, 'opfs-wl': true };
  Object.assign(globalThis, { sqlite3ApiConfig: { disable: { vfs } } });
  // Its types leave out the option that lets it do without fetching a file.
  const init = initSqlite as (options: object) => Promise<Sqlite3Static>;
  sqlite3 ??= await init({
    instantiateWasm: async (imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void) =>
      done((await WebAssembly.instantiate(wasm, imports)).instance),
  });
}

/** As in better-sqlite3, a statement is freed when it is garbage, or when its database is closed. */
const unused = new FinalizationRegistry((statement: PreparedStatement) => statement.finalize());

class Statement {
  busy = false;
  readonly #database: Database;
  readonly #statement: PreparedStatement;
  #shape: 'object' | 'array' | 'value' = 'object';

  constructor(database: Database, sql: string) {
    this.#database = database;
    this.#statement = database.prepare(sql);
    unused.register(this, this.#statement);
  }

  get reader(): boolean {
    return this.#statement.columnCount > 0;
  }

  raw(isOn = true): this {
    this.#shape = isOn ? 'array' : 'object';
    return this;
  }

  pluck(isOn = true): this {
    this.#shape = isOn ? 'value' : 'object';
    return this;
  }

  *iterate(...values: (SqlValue | SqlValue[])[]): Generator<unknown, void> {
    const statement = this.#statement;
    const params = values.flat();
    // These are better-sqlite3's checks. Without them, a missing value would be taken for null.
    if (params.length !== statement.parameterCount || params.some((value) => value === undefined))
      throw new RangeError(`The statement needs ${statement.parameterCount} parameter values.`);
    if (params.some((value) => typeof value === 'boolean' || typeof value === 'function'))
      throw new TypeError('SQLite3 can only bind numbers, strings, bigints, buffers, and null');
    this.busy = true;
    try {
      if (params.length > 0) statement.bind(params);
      while (statement.step()) {
        if (this.#shape === 'value') yield statement.get(0);
        else yield this.#shape === 'array' ? statement.get([]) : statement.get({});
      }
    } finally {
      this.busy = false;
      // Unlike `statement.reset`, this does not throw the error of a failed step again.
      sqlite3.capi.sqlite3_reset(statement);
    }
  }

  all(...values: SqlValue[]): unknown[] {
    return [...this.iterate(...values)];
  }

  get(...values: SqlValue[]): unknown {
    const [first] = this.iterate(...values);
    return first;
  }

  run(...values: SqlValue[]) {
    this.all(...values);
    const lastInsertRowid = Number(sqlite3.capi.sqlite3_last_insert_rowid(this.#database));
    return { changes: this.#database.changes(), lastInsertRowid };
  }
}

export default class Sqlite {
  readonly memory = true;
  readonly #database = new sqlite3.oo1.DB(':memory:');

  get open(): boolean {
    return this.#database.isOpen();
  }

  get inTransaction(): boolean {
    return !sqlite3.capi.sqlite3_get_autocommit(this.#database);
  }

  prepare(sql: string): Statement {
    return new Statement(this.#database, sql);
  }

  exec(sql: string): this {
    this.#database.exec(sql);
    return this;
  }

  pragma(text: string, { simple = false } = {}): unknown {
    const statement = this.prepare(`pragma ${text}`);
    return simple ? statement.pluck().get() : statement.all();
  }

  function(name: string, ...optionsAndFunction: unknown[]): void {
    const run = optionsAndFunction.at(-1) as (...values: SqlValue[]) => SqlValue;
    this.#database.createFunction(name, (_context, ...values) => run(...values), { arity: -1 });
  }

  /** A savepoint outside a transaction begins one. Nothing else writes here, so every mode is the same. */
  transaction<Args extends unknown[], Result>(work: (...args: Args) => Result) {
    const run = (...args: Args) => this.#database.savepoint(() => work(...args));
    return Object.assign(run, { deferred: run, immediate: run, exclusive: run });
  }

  close(): void {
    this.#database.close();
  }
}
