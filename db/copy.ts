import { closeSync, existsSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type Sqlite from 'better-sqlite3';

/** Writes the database as it stands at one moment, whoever else is writing to it, as one whole file or none. */
export function copyDatabase(sqlite: Sqlite.Database, file: string): void {
  const partial = `${file}.${process.pid}.partial`;
  // Made here and not by SQLite, because the system's error says why it cannot be.
  const descriptor = openSync(partial, 'w', 0o600);
  try {
    try {
      sqlite.prepare('vacuum into ?').run(partial);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(partial, file);
  } finally {
    rmSync(partial, { force: true });
  }
}

/** Copies the database into `backups/` beside its file, under a name that sorts by time. Returns the path. */
export function backUpDatabase(sqlite: Sqlite.Database, reason: string): string {
  const folder = join(dirname(sqlite.name), 'backups');
  const time = new Date().toISOString().replace(/:|\.\d+/g, '');
  const stem = join(folder, `${basename(sqlite.name, '.sqlite')}-${time}-before-${reason}`);
  let file = `${stem}.sqlite`;
  for (let count = 2; existsSync(file); count++) file = `${stem}-${count}.sqlite`;
  mkdirSync(folder, { recursive: true });
  copyDatabase(sqlite, file);
  return file;
}
