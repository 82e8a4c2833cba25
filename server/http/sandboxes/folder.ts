import { randomBytes } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { workshopVillage } from '../../files/workshop-village.ts';
import { replaceVillage } from '../../village/replace.ts';
import { Village } from '../../village/village.ts';

/** 128 random bits, in lower case because some file systems ignore case. */
const KEY = /^[\da-f]{32}$/;

/** Made from the workshop's file, so a sandbox never holds the main village's data. */
function workshopDatabase(): Buffer {
  const village = new Village(':memory:');
  replaceVillage(village, workshopVillage());
  const bytes = village.connection.sqlite.serialize();
  village.close();
  return bytes;
}

/**
 * The only record of the sandboxes. Each is an empty KEY.unused until its first request, and then a
 * database, KEY.sqlite. A file's modification time is the sandbox's last use.
 */
export class SandboxFolder {
  #template?: Buffer;

  constructor(readonly path: string) {}

  fileOf(key: string, extension = 'sqlite'): string {
    return join(this.path, `${key}.${extension}`);
  }

  list(): { key: string; isUnused: boolean }[] {
    return (existsSync(this.path) ? readdirSync(this.path) : []).flatMap((name) => {
      const [, key = '', extension] = /^(.+)\.(sqlite|unused)$/.exec(name) ?? [];
      return KEY.test(key) ? [{ key, isUnused: extension === 'unused' }] : [];
    });
  }

  add(): string {
    const key = randomBytes(16).toString('hex');
    mkdirSync(this.path, { recursive: true, mode: 0o700 });
    writeFileSync(this.fileOf(key, 'unused'), '', { mode: 0o600 });
    return key;
  }

  /** When it was made or last used. If it does not exist, that is infinitely long ago. */
  lastUsed(key: string): number {
    if (!KEY.test(key)) return -Infinity;
    const database = statSync(this.fileOf(key), { throwIfNoEntry: false });
    // A power cut can leave a new database empty.
    const stats = database?.size ? database : statSync(this.fileOf(key, 'unused'), { throwIfNoEntry: false });
    return stats?.mtimeMs ?? -Infinity;
  }

  /** Returns the path of its database, which is written on first use. */
  prepare(key: string): string {
    const unused = this.fileOf(key, 'unused');
    if (!existsSync(this.fileOf(key))) {
      this.#template ??= workshopDatabase();
      // Not flushed, so that a class need not queue for the disk. SQLite flushes it with the first change.
      writeFileSync(unused, this.#template, { flag: 'r+' });
      renameSync(unused, this.fileOf(key));
    }
    return this.fileOf(key);
  }

  touch(key: string): void {
    utimesSync(this.prepare(key), new Date(), new Date());
  }

  remove(key: string): void {
    for (const extension of ['unused', 'sqlite', 'sqlite-journal'])
      rmSync(this.fileOf(key, extension), { force: true });
  }
}
