import { drizzle } from 'drizzle-orm/better-sqlite3';
import { migrate } from 'drizzle-orm/better-sqlite3/migrator';

/** Opens a SQLite file, or `:memory:`, and applies the migrations that it does not have yet. */
export function openDatabase(file: string) {
  const db = drizzle(file);
  // A migration may rebuild a table that other tables refer to.
  db.run('PRAGMA foreign_keys = OFF');
  migrate(db, { migrationsFolder: 'db/migrations' });
  db.run('PRAGMA foreign_keys = ON');
  return db;
}

export type Database = ReturnType<typeof openDatabase>;
