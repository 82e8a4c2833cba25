import type Sqlite from 'better-sqlite3';
import { type MigrationMeta, readMigrationFiles } from 'drizzle-orm/migrator';
import { FaultFound } from './fault.ts';
import { packagePath } from './package-path.ts';

// Drizzle's own migrator decides what to run before it takes the lock, so two processes that start
// together both run every migration. This one uses Drizzle's files and table, but takes the lock first.

const MIGRATIONS = readMigrationFiles({ migrationsFolder: packagePath('db/migrations') });
const LOG = '__drizzle_migrations';

/** The migrations not yet applied. Throws if the database is not a village, or is from a newer release. */
export function pendingMigrations(sqlite: Sqlite.Database): MigrationMeta[] {
  const tables = sqlite.prepare(`select name from sqlite_schema where type = 'table'`).pluck().all();
  if (tables.length === 0) return MIGRATIONS;
  if (!tables.includes(LOG) || !tables.includes('parentage')) throw new FaultFound('foreign');
  const latest = Number(sqlite.prepare(`select max(created_at) from ${LOG}`).pluck().get());
  if (MIGRATIONS.every(({ folderMillis }) => folderMillis < latest)) throw new FaultFound('newer');
  return MIGRATIONS.filter(({ folderMillis }) => folderMillis > latest);
}

/** Applies the pending migrations in one transaction. `beforeUpgrade` is not called for a new database. */
export function migrate(sqlite: Sqlite.Database, beforeUpgrade?: () => void): void {
  if (pendingMigrations(sqlite).length === 0) return;
  // A migration may drop a table and create it again, which must not trigger foreign key actions.
  sqlite.pragma('foreign_keys = OFF');
  const runPending = sqlite.transaction(() => {
    const pending = pendingMigrations(sqlite);
    if (pending.length > 0 && pending.length < MIGRATIONS.length) beforeUpgrade?.();
    sqlite.exec(
      `create table if not exists ${LOG} (id serial primary key, hash text not null, created_at numeric)`,
    );
    for (const { sql, hash, folderMillis } of pending) {
      sqlite.exec(sql.join('\n'));
      sqlite.prepare(`insert into ${LOG} (hash, created_at) values (?, ?)`).run(hash, folderMillis);
    }
  });
  runPending.immediate();
}
