import { existsSync, mkdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { atomicFile } from './atomic-file.ts';
import { connect } from './open.ts';

/** Copies a database as of its last commit, even while another connection writes to it. */
export function copyDatabase(from: string, to: string): void {
  const { temporary, commit, discard } = atomicFile(to, 0o600);
  try {
    const sqlite = connect(from, { readonly: true });
    try {
      sqlite.prepare('vacuum into ?').run(temporary);
    } finally {
      sqlite.close();
    }
    commit();
  } finally {
    discard();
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
