import { mkdirSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { Command, Option } from 'commander';
import { backUpDatabase } from '../../db/copy.ts';
import { workshopVillage } from '../files/workshop-village.ts';
import { InputError } from '../village/input-error.ts';
import { hasBeenLoaded, replaceVillage } from '../village/replace.ts';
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

/** The folder's village, or for an empty folder the workshop's. */
export function openVillage(folder: string): Village {
  const village = openFolder(folder);
  if (hasBeenLoaded(village)) return village;
  const isOurs = village.transaction(() => {
    // Another process may have got there while this one waited for the lock.
    if (hasBeenLoaded(village)) return false;
    replaceVillage(village, workshopVillage());
    return true;
  });
  if (isOurs) console.error(`Loaded the workshop village into ${folder}.`);
  return village;
}

/** Closes the village when `work` is done, which leaves it whole in its one file. */
export async function closing(village: Village, work: (village: Village) => unknown): Promise<void> {
  try {
    await work(village);
  } finally {
    village.close();
  }
}
