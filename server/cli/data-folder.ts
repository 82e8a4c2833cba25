import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Command, Option } from 'commander';
import { workshopVillage } from '../files/workshop-village.ts';
import { isFounded, replaceVillage } from '../village/replace.ts';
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

/** The folder's village, which may have nothing in it yet. */
export function openFolder(folder: string): Village {
  mkdirSync(folder, { recursive: true });
  return new Village(resolve(join(folder, 'village.sqlite')));
}

/** The folder's village, or for an empty folder the workshop's. */
export function openVillage(folder: string): Village {
  const village = openFolder(folder);
  if (!isFounded(village)) {
    replaceVillage(village, workshopVillage());
    console.error(`Loaded the workshop village into ${folder}.`);
  }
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
