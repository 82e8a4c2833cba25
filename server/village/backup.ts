import { backUpDatabase } from '../../db/copy.ts';
import type { Village } from './village.ts';

/**
 * Copies the village into `backups/` beside its file, and returns the copy's path. `reason` is a word
 * for the file's name, such as `import`. Call it before a transaction, not inside one.
 */
export function takeBackup(village: Village, reason: string): string {
  return backUpDatabase(village.connection.sqlite, reason);
}
