import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';
import { FaultFound, faultOf } from './fault.ts';
import { migrate, pendingMigrations } from './migrate.ts';

export interface OpenOptions {
  /** Hundreds of sandboxes are open at once, so each has a small cache and no write-ahead log. */
  isSandbox?: boolean;
  /** How many milliseconds SQLite blocks the thread for, waiting for a lock. The default is 5,000. */
  timeout?: number;
  /** Called, with other writers locked out, before the tables of an older release are changed. */
  beforeUpgrade?: () => void;
}

/** Every connection to a file is opened here, so that none misses a setting. A buffer is a copy in memory. */
export function connect(file: string | Buffer, { readonly = false, timeout = 5000 } = {}): Sqlite.Database {
  const sqlite = new Sqlite(file, { readonly, timeout });
  // On macOS, a plain fsync reaches only the drive's cache. Other systems ignore these.
  return sqlite.exec('pragma fullfsync = on; pragma checkpoint_fullfsync = on');
}

/** Up to this size, checking every page takes too little time to notice. */
const CHECKED_BYTES = 1_000_000;

/** Throws if a file that is already there should be left alone. Nothing is written to it. */
function inspect(file: string, timeout?: number): void {
  const size = statSync(file, { throwIfNoEntry: false })?.size;
  accessSync(dirname(file), constants.W_OK);
  if (size === undefined) return;
  accessSync(file, constants.R_OK | constants.W_OK);
  // A writable connection would merge a crashed server's log into the file. A read-only one would leave a new log.
  const sqlite = connect(file, { readonly: existsSync(`${file}-wal`), timeout });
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
      // When two processes ask for this at once, SQLite fails one of them without waiting.
      if (faultOf(error) !== 'busy' || Date.now() > deadline) throw error;
    }
  }
}

/** Opens a village's file, or `:memory:`, creating it if need be and bringing its tables up to date. */
export function openDatabase(
  file: string,
  { isSandbox, timeout, beforeUpgrade }: OpenOptions = {},
): Sqlite.Database {
  if (file !== ':memory:') inspect(file, timeout);
  const sqlite = connect(file, { timeout });
  try {
    // Larger pages make a town's indexes shallower. This does nothing to a file that has pages already.
    if (!isSandbox && !sqlite.memory) sqlite.pragma('page_size = 8192');
    if (isSandbox) sqlite.pragma('cache_size = 32');
    else useWriteAheadLog(sqlite);
    // A change is on the disk before it is acknowledged, so it survives a power cut.
    sqlite.pragma('synchronous = EXTRA');
    migrate(sqlite, beforeUpgrade);
    sqlite.pragma('foreign_keys = ON');
    return sqlite;
  } catch (error) {
    sqlite.close();
    throw error;
  }
}
