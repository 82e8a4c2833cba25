import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';
import { FaultFound, faultOf } from './fault.ts';
import { migrate, pendingMigrations } from './migrate.ts';

export interface OpenOptions {
  /** For one of hundreds: it holds one open file and not three, and little memory, but has only one user. */
  isLight?: boolean;
  /** Called, with other writers locked out, before the tables of an older release are changed. */
  beforeUpgrade?: () => void;
}

/** Up to this size, checking every page takes too little time to notice. */
const CHECKED_BYTES = 1_000_000;

/** Throws if a file that is already there should be left alone. Nothing is written to it. */
function inspect(file: string): void {
  const size = statSync(file, { throwIfNoEntry: false })?.size;
  accessSync(dirname(file), constants.W_OK);
  if (size === undefined) return;
  accessSync(file, constants.R_OK | constants.W_OK);
  // A connection that may write folds a crashed server's log into the file. One that may not leaves a new log behind.
  const sqlite = new Sqlite(file, { readonly: existsSync(`${file}-wal`) });
  try {
    pendingMigrations(sqlite);
    if (size <= CHECKED_BYTES && sqlite.pragma('quick_check(1)', { simple: true }) !== 'ok')
      throw new FaultFound('damaged');
  } finally {
    sqlite.close();
  }
}

/** With a write-ahead log, readers and the writer never wait for each other. */
function useWriteAheadLog(sqlite: Sqlite.Database): void {
  const deadline = Date.now() + 5000;
  for (;;) {
    try {
      sqlite.pragma('journal_mode = WAL');
      return;
    } catch (error) {
      // When two processes ask for this at once, SQLite turns one away without waiting.
      if (faultOf(error) !== 'busy' || Date.now() > deadline) throw error;
    }
  }
}

/** Opens a village's file, or `:memory:`, creating it if need be and bringing its tables up to date. */
export function openDatabase(file: string, { isLight, beforeUpgrade }: OpenOptions = {}): Sqlite.Database {
  if (file !== ':memory:') inspect(file);
  const sqlite = new Sqlite(file);
  try {
    // Larger pages make a town's indexes shallower. This does nothing to a file that has pages already.
    if (!isLight && !sqlite.memory) sqlite.pragma('page_size = 8192');
    if (isLight) sqlite.pragma('cache_size = 32');
    else useWriteAheadLog(sqlite);
    // A change is on the disk before it is acknowledged, so not even a power cut takes it back.
    sqlite.pragma('synchronous = EXTRA');
    migrate(sqlite, beforeUpgrade);
    sqlite.pragma('foreign_keys = ON');
    return sqlite;
  } catch (error) {
    sqlite.close();
    throw error;
  }
}
