import { closeSync, existsSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';

/** Makes `file` appear whole and safely on the disk, or not at all. `write` fills the path that it is given. */
function writeWhole(file: string, write: (partial: string) => void): void {
  const partial = `${file}.${process.pid}.partial`;
  const descriptor = openSync(partial, 'w', 0o600);
  try {
    try {
      write(partial);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(partial, file);
  } finally {
    rmSync(partial, { force: true });
  }
}

/** Copies a database as it was last committed, whoever is writing to it meanwhile. */
export function copyDatabase(from: string, to: string): void {
  const sqlite = new Sqlite(from, { readonly: true });
  try {
    writeWhole(to, (partial) => sqlite.prepare('vacuum into ?').run(partial));
  } finally {
    sqlite.close();
  }
}

/** Copies a database into `backups/` beside it, under a name that sorts by time. Returns the path. */
export function backUpDatabase(file: string, reason: string): string {
  const folder = join(dirname(file), 'backups');
  const time = new Date().toISOString().replace(/:|\.\d+/g, '');
  const stem = join(folder, `${basename(file, '.sqlite')}-${time}-before-${reason}`);
  let copy = `${stem}.sqlite`;
  for (let count = 2; existsSync(copy); count++) copy = `${stem}-${count}.sqlite`;
  mkdirSync(folder, { recursive: true });
  copyDatabase(file, copy);
  return copy;
}
