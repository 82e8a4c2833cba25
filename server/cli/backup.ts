import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { copyDatabase } from '../../db/copy.ts';
import { faultOf } from '../../db/fault.ts';
import { InputError } from '../village/input-error.ts';
import { toStorageError } from '../village/storage-error.ts';
import { command, type DataOption, openFolder, villageFileIn, withVillage } from './data-folder.ts';
import { destinationOf } from './files.ts';

export const backupCommand = command('backup', 'copy the village to a file; safe while it is being served')
  .argument('<file>', 'the copy to write, a SQLite database')
  .option('--replace', 'replace the file if it exists')
  .action(async (file: string, { data, replace = false }: DataOption & { replace?: boolean }) => {
    if (!existsSync(villageFileIn(data))) throw new InputError(`There is no village in ${data}.`);
    const destination = destinationOf(file, data);
    if (existsSync(destination) && !replace)
      throw new InputError(`${file} already exists. Add --replace to replace it.`);
    await withVillage(openFolder(data), (village) => {
      try {
        copyDatabase(village.file, destination);
      } catch (error) {
        // Only the original can be damaged. Any other fault is the copy's.
        throw toStorageError(error, faultOf(error) === 'damaged' ? village.file : file);
      }
    });
    console.log(`The village is backed up in ${resolve(file)}`);
  });
