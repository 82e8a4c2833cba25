import { EventEmitter } from 'node:events';
import { Connection, type LoggedStatement } from '../../db/connection.ts';
import { openDatabase } from '../../db/open.ts';
import { openPublicView } from '../../db/public-view.ts';
import { Reader } from './reading/reader.ts';

/** The clerk sees everyone and may change things. A visitor only reads, and sees no one private. */
export type Viewer = 'clerk' | 'visitor';

/** What one request carries: its village, who is asking, and the reader made for them. */
export interface Visit {
  village: Village;
  viewer: Viewer;
  reader: Reader;
}

/** One village in one SQLite file. A process may have any number open. */
export class Village extends EventEmitter<{ change: [] }> {
  readonly file: string;
  readonly connection: Connection;
  #publicConnection?: Connection;

  /** `:memory:` makes a throwaway village, which only a clerk can visit. */
  constructor(file: string) {
    super();
    this.setMaxListeners(0);
    this.file = file;
    this.connection = new Connection(openDatabase(file));
  }

  /** Every statement that the visit runs is added to `log`, if there is one. */
  visit(viewer: Viewer, log?: LoggedStatement[]): Visit {
    return { village: this, viewer, reader: new Reader(this.#connectionFor(viewer), log) };
  }

  /** Runs `work` wholly or not at all, with no other writer, in this process or another, in between. */
  transaction<T>(work: () => T): T {
    const result = this.connection.sqlite.transaction(work).immediate();
    this.emit('change');
    return result;
  }

  get isOpen(): boolean {
    return this.connection.sqlite.open;
  }

  close(): void {
    this.#publicConnection?.sqlite.close();
    this.connection.sqlite.close();
    this.emit('change');
  }

  #connectionFor(viewer: Viewer): Connection {
    if (viewer === 'clerk') return this.connection;
    this.#publicConnection ??= new Connection(openPublicView(this.file));
    return this.#publicConnection;
  }
}
