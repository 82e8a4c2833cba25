import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { InvalidArgumentError } from 'commander';
import { type ColumnMapping, FIELDS } from '../files/csv/fields.ts';
import { checkSize } from '../files/formats.ts';
import { readVillage } from '../files/read-village.ts';
import type { ImportOptions } from '../files/report.ts';
import { InputError } from '../village/input-error.ts';
import { command, type DataOption, replaceInFolder } from './data-folder.ts';
import { describeCounts, describeReading, withAdvice } from './import-report.ts';
import { withProgress } from './progress-bar.ts';
import { wholeNumber } from './whole-number.ts';

interface Flags extends DataOption, ImportOptions {
  column?: ColumnMapping;
  replace?: boolean;
  dryRun?: boolean;
  verbose?: boolean;
}

function addColumn(text: string, mapping: ColumnMapping = {}): ColumnMapping {
  const [, column, field] = /^(.+)=([^=]+)$/.exec(text) ?? [];
  if (!column || !field) throw new InvalidArgumentError('Write it as HEADER=FIELD or POSITION=FIELD.');
  return { ...mapping, [column.trim()]: field.trim().toLowerCase() };
}

async function readBytes(file: string): Promise<Buffer> {
  const found = file === '-' ? undefined : await stat(file);
  if (found?.isDirectory()) throw new InputError(`${file} is a folder, not a file.`);
  if (found?.isFile()) {
    checkSize(found.size);
    return readFile(file);
  }
  // A pipe does not say how much is coming.
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of found ? createReadStream(file) : process.stdin) {
    size += chunk.length;
    checkSize(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

const FIELD_LIST = Object.entries({ ...FIELDS, ignore: 'a column not to read' })
  .map(([field, meaning]) => `  ${field.padEnd(14)}${meaning}`)
  .join('\n');

export const importCommand = command('import', 'load a village from a file')
  .argument('<file>', 'a village file, a GEDCOM file or a CSV of households; - for standard input')
  .option('--replace', 'replace the village that is already in the data folder, after backing it up')
  .option('--dry-run', 'report what would be imported, and change nothing')
  .option('--name <name>', "the village's name")
  .option(
    '--year <year>',
    "the village's present, such as the year of a census, which turns ages into years of birth",
    wholeNumber(1, 9999),
  )
  .option('--column <column=field>', 'what a CSV column holds, by header or position; repeatable', addColumn)
  .option('--header-line <n>', "the line of a CSV's header, or 0 if it has none", wholeNumber(0, 1_000_000))
  .option('--encoding <name>', 'such as windows-1250, macintosh or ansel, if the file does not say')
  .option('--verbose', 'list every line at which something was left out or assumed')
  .addHelpText('after', `\nFields for --column:\n${FIELD_LIST}`)
  .action(async (file: string, flags: Flags) => {
    const { records, report } = await withProgress('Reading', async (progress) =>
      readVillage(await readBytes(file), file, { ...flags, columns: flags.column, progress }),
    ).catch((error) => Promise.reject(withAdvice(error)));

    if (!flags.dryRun)
      await withProgress('Writing', (progress) =>
        replaceInFolder(flags.data, records, 'import', { mayReplace: flags.replace === true, progress }),
      );
    if (report.format !== 'json') console.log(describeReading(report, flags.verbose === true));
    console.log(`${flags.dryRun ? 'Would import' : 'Imported'} ${report.name}. ${describeCounts(report)}`);
  });
