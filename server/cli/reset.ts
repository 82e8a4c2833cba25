import { workshopVillage } from '../files/workshop-village.ts';
import { command, type DataOption, replaceInFolder } from './data-folder.ts';

export const resetCommand = command('reset', 'go back to the workshop village').action(
  ({ data }: DataOption) => {
    replaceInFolder(data, workshopVillage(), 'reset');
    console.log(`The village in ${data} is the workshop village again.`);
  },
);
