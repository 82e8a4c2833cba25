import { backUpDatabase } from '../../db/copy.ts';
import { withStorageErrors } from './storage-error.ts';
import type { Village } from './village.ts';

/**
 * Copies the village into `backups/` beside its file, and returns the copy's path. `reason` is a word
 * for the file's name, such as `import`. Call it at the start of the transaction that replaces the
 * village, so that no other process can write in between.
 */
export function takeBackup({ file }: Village, reason: string): string {
  return withStorageErrors(file, () => backUpDatabase(file, reason));
}
