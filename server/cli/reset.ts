import { workshopVillage } from '../files/workshop-village.ts';
import { takeBackup } from '../village/backup.ts';
import { hasBeenLoaded, replaceVillage } from '../village/replace.ts';
import { closing, command, type DataOption, openFolder } from './data-folder.ts';

export const resetCommand = command('reset', 'go back to the workshop village').action(
  async ({ data }: DataOption) => {
    await closing(openFolder(data), (village) =>
      village.transaction(() => {
        if (hasBeenLoaded(village))
          console.log(`The old village is backed up in ${takeBackup(village, 'reset')}`);
        replaceVillage(village, workshopVillage());
      }),
    );
    console.log(`The village in ${data} is the workshop village again.`);
  },
);
