import Sqlite from 'better-sqlite3';
import { drizzle } from 'drizzle-orm/better-sqlite3';
import { migrate } from 'drizzle-orm/better-sqlite3/migrator';
import { packagePath } from './package-path.ts';

/** Opens a village's file, or `:memory:`, creating it if need be and bringing its tables up to date. */
export function openDatabase(file: string): Sqlite.Database {
  const sqlite = new Sqlite(file);
  try {
    sqlite.pragma('journal_mode = WAL');
    // A change is on the disk before it is acknowledged, so not even a power cut takes it back.
    sqlite.pragma('synchronous = FULL');
    sqlite.pragma('foreign_keys = ON');
    migrate(drizzle(sqlite), { migrationsFolder: packagePath('db/migrations') });
    return sqlite;
  } catch (error) {
    sqlite.close();
    throw error;
  }
}
