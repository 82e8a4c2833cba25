import { EventEmitter } from 'node:events';
import { statSync } from 'node:fs';
import type Sqlite from 'better-sqlite3';
import { Connection } from '../../db/connection.ts';
import { FaultFound } from '../../db/fault.ts';
import { pendingMigrations } from '../../db/migrate.ts';
import { type OpenOptions, openDatabase } from '../../db/open.ts';
import { openPublicView } from '../../db/public-view.ts';
import { fold } from './names.ts';
import { type LoggedStatement, Reader } from './queries/reader.ts';
import { StorageError, toStorageError, withStorageErrors } from './storage-error.ts';

/** The clerk sees everyone and may change things. A visitor only reads, and sees no one private. */
export type Viewer = 'clerk' | 'visitor';

/** A request's context: its village, who is asking, and the reader made for them. */
export interface Context {
  village: Village;
  viewer: Viewer;
  reader: Reader;
}

interface VillageOptions extends OpenOptions {
  /** Called with the village's size at the end of each transaction. It can throw to roll back. */
  checkSize?: (bytes: number) => void;
  /** Opens the database in some other way than `openDatabase`. */
  open?: () => Sqlite.Database;
}

const BYTES_USED = `select (page_count - freelist_count) * page_size
  from pragma_page_count, pragma_freelist_count, pragma_page_size`;
const SCHEMA_VERSION = 'select * from pragma_schema_version';

/** One village in one SQLite file. A process may have any number open. */
export class Village extends EventEmitter<{ change: []; close: []; trouble: [StorageError] }> {
  readonly file: string;
  readonly connection: Connection;
  readonly #checkSize: VillageOptions['checkSize'];
  readonly #inode: number | undefined;
  #publicConnection?: Connection;
  #checkedSchema: unknown;
  #isDamaged = false;

  /** `:memory:` makes a throwaway village, which only a clerk can read. */
  constructor(file: string, options: VillageOptions = {}) {
    super();
    this.setMaxListeners(0);
    this.file = file;
    this.connection = this.#connect(options.open ?? (() => openDatabase(file, options)));
    this.#checkSize = options.checkSize;
    this.#inode = this.#inodeNow();
  }

  /** Every statement that the reader runs is added to `log`, if there is one. */
  context(viewer: Viewer, log?: LoggedStatement[]): Context {
    return { village: this, viewer, reader: new Reader(this.#connectionFor(viewer), log) };
  }

  /** Runs `work` in one transaction. No other writer, in this process or another, can come between. */
  transaction<T>(work: () => T): T {
    const checkedWork = this.connection.sqlite.transaction(() => {
      this.#checkFile();
      const result = work();
      this.#checkSize?.(this.#readNumber(BYTES_USED));
      return result;
    });
    try {
      const result = checkedWork.immediate();
      this.emit('change');
      return result;
    } catch (error) {
      throw this.#translateError(error);
    }
  }

  get isOpen(): boolean {
    return this.connection.sqlite.open;
  }

  /** How many people there are, private or not. */
  get headcount(): number {
    return this.#readNumber('select total(headcount) from headcounts');
  }

  noteTrouble(error: StorageError): void {
    this.#isDamaged ||= error.fault === 'damaged';
    this.emit('trouble', error);
  }

  close(): void {
    this.#publicConnection?.sqlite.close();
    this.connection.sqlite.close();
    this.emit('change');
    this.emit('close');
  }

  #connectionFor(viewer: Viewer): Connection {
    if (viewer === 'clerk') return this.connection;
    this.#publicConnection ??= this.#connect(() => openPublicView(this.file));
    return this.#publicConnection;
  }

  #connect(open: () => Sqlite.Database): Connection {
    const sqlite = withStorageErrors(this.file, open);
    // For filters on text that has no `…Key` column.
    sqlite.function('fold', { deterministic: true }, (text) =>
      typeof text === 'string' ? fold(text) : null,
    );
    return new Connection(sqlite, (error) => this.#translateError(error));
  }

  #readNumber(select: string): number {
    return Number(this.connection.execute('arrays', select).flat()[0]);
  }

  /** SQLite would go on writing to a file that is damaged, deleted, or upgraded by a newer release. */
  #checkFile(): void {
    if (this.#isDamaged) throw new FaultFound('damaged');
    if (this.#inodeNow() !== this.#inode) throw new FaultFound('moved');
    const schema = this.#readNumber(SCHEMA_VERSION);
    if (schema !== this.#checkedSchema) pendingMigrations(this.connection.sqlite);
    this.#checkedSchema = schema;
  }

  #inodeNow(): number | undefined {
    return this.connection.sqlite.memory ? undefined : statSync(this.file, { throwIfNoEntry: false })?.ino;
  }

  #translateError(error: unknown): unknown {
    const translated = toStorageError(error, this.file);
    if (translated !== error && translated instanceof StorageError) this.noteTrouble(translated);
    return translated;
  }
}
