import { mkdirSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { Command, Option } from 'commander';
import { backUpDatabase } from '../../db/copy.ts';
import { workshopVillage } from '../files/workshop-village.ts';
import { takeBackup } from '../village/backup.ts';
import { InputError } from '../village/input-error.ts';
import type { VillageRecords } from '../village/records.ts';
import { hasBeenLoaded, type Progress, replaceVillage } from '../village/replace.ts';
import { withStorageErrors } from '../village/storage-error.ts';
import { Village } from '../village/village.ts';

export interface DataOption {
  data: string;
}

/** A command that takes `--data`, as they all do. */
export function command(name: string, description: string): Command {
  const data = new Option('--data <dir>', 'the folder that holds the village')
    .env('PENTREF_DATA')
    .default('pentref-data');
  return new Command(name).description(description).addOption(data);
}

export const villageFileIn = (folder: string) => resolve(folder, 'village.sqlite');

/** The folder's village, which may have nothing in it yet. */
export function openFolder(folder: string): Village {
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false)
    throw new InputError(`${folder} is a file. --data names the folder that holds village.sqlite.`);
  // It will hold private people, so other users of the machine are kept out.
  withStorageErrors(folder, () => mkdirSync(folder, { recursive: true, mode: 0o700 }));
  const file = villageFileIn(folder);
  return new Village(file, {
    beforeUpgrade: () =>
      console.error(`Upgrading the village. The old one is backed up in ${backUpDatabase(file, 'upgrade')}`),
  });
}

/** The folder's village. An empty folder gets the workshop village. */
export function openVillage(folder: string): Village {
  const village = openFolder(folder);
  if (hasBeenLoaded(village)) return village;
  const didLoad = village.transaction(() => {
    // Another process may have loaded it while this one waited for the lock.
    if (hasBeenLoaded(village)) return false;
    replaceVillage(village, workshopVillage());
    return true;
  });
  if (didLoad) console.error(`Loaded the workshop village into ${folder}.`);
  return village;
}

/** Replaces the folder's village, after backing up any that is there. `reason` goes in the backup's name. */
export function replaceInFolder(
  folder: string,
  records: VillageRecords,
  reason: string,
  { mayReplace = true, progress }: { mayReplace?: boolean; progress?: Progress } = {},
): Promise<void> {
  return withVillage(openFolder(folder), (village) =>
    // One transaction, so that no change can come between the backup and the replacement.
    village.transaction(() => {
      if (hasBeenLoaded(village)) {
        if (!mayReplace)
          throw new InputError(`There is already a village in ${folder}. Add --replace to replace it.`);
        console.log(`The old village is backed up in ${takeBackup(village, reason)}`);
      }
      replaceVillage(village, records, progress);
    }),
  );
}

/** Runs `work`, then closes the village, which merges its write-ahead log into the file. */
export async function withVillage(village: Village, work: (village: Village) => unknown): Promise<void> {
  try {
    await work(village);
  } finally {
    village.close();
  }
}
