import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { workshopVillage } from '../../files/workshop-village.ts';
import { replaceVillage } from '../../village/replace.ts';
import { Village } from '../../village/village.ts';

/** 128 random bits, in one case because some disks do not tell the cases apart. */
const KEY = /^[\da-f]{32}$/;

/** Made from the workshop's own file and never from the main village, whose data a sandbox must not hold. */
function workshopDatabase(): Buffer {
  const village = new Village(':memory:');
  replaceVillage(village, workshopVillage());
  const bytes = village.connection.sqlite.serialize();
  village.close();
  return bytes;
}

/** A file for each sandbox, named by its key and dated by its last use. There is no other record of them. */
export class SandboxFolder {
  readonly path: string;
  #template?: Buffer;

  constructor(path: string) {
    this.path = path;
  }

  fileOf(key: string): string {
    return join(this.path, `${key}.sqlite`);
  }

  keys(): string[] {
    const names = existsSync(this.path) ? readdirSync(this.path) : [];
    return names.map((name) => name.replace(/\.sqlite$/, '')).filter((key) => KEY.test(key));
  }

  add(): string {
    const key = randomBytes(16).toString('hex');
    this.#template ??= workshopDatabase();
    mkdirSync(this.path, { recursive: true, mode: 0o700 });
    try {
      // Nothing is lost with a sandbox that nobody has changed, so a class need not queue for the disk to sync.
      writeFileSync(this.fileOf(key), this.#template, { mode: 0o600 });
    } catch (error) {
      this.remove(key);
      throw error;
    }
    return key;
  }

  /** Milliseconds since it was last used, which for one that is not there is for ever. */
  idleTime(key: string): number {
    const stats = KEY.test(key) ? statSync(this.fileOf(key), { throwIfNoEntry: false }) : undefined;
    // A power cut can leave a new one empty.
    return stats?.size ? Date.now() - stats.mtimeMs : Infinity;
  }

  markUsed(key: string): void {
    utimesSync(this.fileOf(key), new Date(), new Date());
  }

  remove(key: string): void {
    for (const ending of ['-journal', '']) rmSync(this.fileOf(key) + ending, { force: true });
  }
}
