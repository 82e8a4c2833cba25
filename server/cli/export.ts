import { pipeline } from 'node:stream/promises';
import { Option } from 'commander';
import { FORMATS, type Format } from '../files/formats.ts';
import { writeVillage } from '../files/write-village.ts';
import { readRecords } from '../village/read-records.ts';
import { closing, command, type DataOption, openVillage } from './data-folder.ts';

export const exportCommand = command('export', 'write the village to standard output')
  .addOption(
    new Option('--format <format>', 'json is a village file').choices(Object.keys(FORMATS)).default('json'),
  )
  .action(({ data, format }: DataOption & { format: Format }) =>
    closing(openVillage(data), (village) => {
      // One snapshot for the whole file, whatever a server changes meanwhile. Closing ends it.
      village.connection.sqlite.exec('begin');
      const records = readRecords(village.context('clerk').reader);
      return pipeline(writeVillage(records, format), process.stdout, { end: false });
    }),
  );
