import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.js';

/**
 * better-sqlite3 carries its binaries, and says `"gypfile": false` so that npm does not compile it. npm reads
 * that setting from a lockfile but does not write it there, so `npm ci` would need Python. This puts it back.
 */
export function keepSqliteUncompiled() {
  const file = join(root, 'package-lock.json');
  const lockfile = JSON.parse(readFileSync(file, 'utf8'));
  const sqlite = lockfile.packages['node_modules/better-sqlite3'];
  if (sqlite.gypfile === false) return;
  sqlite.gypfile = false;
  writeFileSync(file, `${JSON.stringify(lockfile, null, 2)}\n`);
}
