import { pipeline } from 'node:stream/promises';
import { writeVillageFile } from '../files/village-file.ts';
import { readRecords } from '../village/read-records.ts';
import { closing, command, type DataOption, openVillage } from './data-folder.ts';

export const exportCommand = command('export', 'write the village to standard output').action(
  ({ data }: DataOption) =>
    closing(openVillage(data), (village) => {
      // One snapshot for the whole file, whatever a server changes meanwhile. Closing ends it.
      village.connection.sqlite.exec('begin');
      return pipeline(writeVillageFile(readRecords(village.visit('clerk').reader)), process.stdout, {
        end: false,
      });
    }),
);
