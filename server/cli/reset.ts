import { workshopVillage } from '../files/workshop-village.ts';
import { replaceVillage } from '../village/replace.ts';
import { closing, command, type DataOption, openFolder } from './data-folder.ts';

export const resetCommand = command('reset', 'go back to the workshop village').action(
  async ({ data }: DataOption) => {
    await closing(openFolder(data), (village) => replaceVillage(village, workshopVillage()));
    console.log(`The village in ${data} is the workshop village again.`);
  },
);
