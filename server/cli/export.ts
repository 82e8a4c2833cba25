import { Option } from 'commander';
import { FORMATS, type Format } from '../files/formats.ts';
import { writeVillage } from '../files/write-village.ts';
import { readRecords } from '../village/read-records.ts';
import { command, openVillage, withVillage } from './data-folder.ts';
import { type OutputOptions, outputOption, writerFor } from './files.ts';

export const exportCommand = command('export', 'write the village as a village file, GEDCOM or CSV')
  .addOption(
    new Option('--format <format>', 'json is a village file').choices(Object.keys(FORMATS)).default('json'),
  )
  .addOption(outputOption())
  .action((options: OutputOptions & { format: Format }) => {
    const write = writerFor(options);
    return withVillage(openVillage(options.data), (village) => {
      // One snapshot for the whole file, whatever a server changes meanwhile. Closing ends it.
      village.connection.sqlite.exec('begin');
      const records = readRecords(village.context('clerk').reader);
      return write(writeVillage(records, options.format));
    });
  });
