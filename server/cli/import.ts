import { readFile } from 'node:fs/promises';
import { decode } from '../files/decode.ts';
import { readVillageFile } from '../files/village-file.ts';
import { InputError } from '../village/input-error.ts';
import { isFounded, replaceVillage } from '../village/replace.ts';
import { closing, command, type DataOption, openFolder } from './data-folder.ts';

export const importCommand = command('import', 'load a village from a file')
  .argument('<file>', 'a village file')
  .option('--replace', 'replace the village that is already in the data folder')
  .action(async (file: string, { data, replace }: DataOption & { replace?: boolean }) => {
    const records = readVillageFile(decode(await readFile(file)));
    await closing(openFolder(data), (village) => {
      if (isFounded(village) && !replace)
        throw new InputError(`There is already a village in ${data}. Add --replace to replace it.`);
      replaceVillage(village, records);
    });
    const { name, streets, houses, people } = records;
    console.log(
      `Imported ${name}. Streets: ${streets.length}, houses: ${houses.length}, people: ${people.length}.`,
    );
  });
