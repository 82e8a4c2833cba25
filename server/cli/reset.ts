import { workshopVillage } from '../files/workshop-village.ts';
import { command, type DataOption, replaceInFolder } from './data-folder.ts';

export const resetCommand = command('reset', 'go back to the workshop village').action(
  async ({ data }: DataOption) => {
    await replaceInFolder(data, workshopVillage(), 'reset');
    console.log(`The village in ${data} is the workshop village again.`);
  },
);
