import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { copyDatabase } from '../../db/copy.ts';
import { InputError } from '../village/input-error.ts';
import { StorageError, toStorageError } from '../village/storage-error.ts';
import { closing, command, type DataOption, openFolder, villageFileIn } from './data-folder.ts';

function checkDestination(file: string, data: string, replace: boolean): void {
  const folder = dirname(resolve(file));
  if (!existsSync(folder)) throw new InputError(`There is no folder ${folder}.`);
  const isBeside = realpathSync.native(folder) === realpathSync.native(data);
  if (isBeside && /^(village|class)\.sqlite(-wal|-shm|-journal)?$/i.test(basename(file)))
    throw new InputError(`${file} is the village itself, or its class. Choose another name.`);
  const existing = statSync(file, { throwIfNoEntry: false });
  if (existing && !existing.isFile()) throw new InputError(`${file} is not a file. Name a file to write.`);
  if (existing && !replace) throw new InputError(`${file} already exists. Add --replace to replace it.`);
}

export const backupCommand = command('backup', 'copy the village to a file; safe while it is being served')
  .argument('<file>', 'the copy to write, a SQLite database')
  .option('--replace', 'replace the file if it exists')
  .action(async (file: string, { data, replace = false }: DataOption & { replace?: boolean }) => {
    if (!existsSync(villageFileIn(data))) throw new InputError(`There is no village in ${data}.`);
    checkDestination(file, data, replace);
    await closing(openFolder(data), (village) => {
      try {
        copyDatabase(village.file, file);
      } catch (error) {
        const told = toStorageError(error, file);
        // Only the original can be damaged. Any other trouble is with the copy.
        throw told instanceof StorageError && told.fault === 'damaged'
          ? toStorageError(error, village.file)
          : told;
      }
    });
    console.log(`The village is backed up in ${resolve(file)}`);
  });
