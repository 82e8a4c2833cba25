import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { InvalidArgumentError, Option } from 'commander';
import { NAME_ORDERS } from '../files/choices.ts';
import { FIELDS, MEANINGS } from '../files/csv/fields.ts';
import { checkSize } from '../files/formats.ts';
import { readStream } from '../files/read-stream.ts';
import { readVillage } from '../files/read-village.ts';
import type { ImportOptions } from '../files/source.ts';
import { InputError } from '../village/input-error.ts';
import { command, type DataOption, replaceInFolder } from './data-folder.ts';
import { withAdvice } from './import-advice.ts';
import { describeCounts, describeReading } from './import-report.ts';
import { withProgress } from './progress-bar.ts';
import { wholeNumber } from './whole-number.ts';

interface Flags extends DataOption, ImportOptions {
  column?: Record<string, string>;
  value?: Record<string, string>;
  replace?: boolean;
  dryRun?: boolean;
  verbose?: boolean;
}

/** Collects a repeatable option that is written as KEY=WORD. */
const pairs =
  (form: string) =>
  (text: string, earlier: Record<string, string> = {}) => {
    const [, key, word] = /^(.+)=([^=]+)$/.exec(text.trim()) ?? [];
    if (!key || !word) throw new InvalidArgumentError(`Write it as ${form}.`);
    return { ...earlier, [key.trim()]: word.trim().toLowerCase() };
  };

async function readBytes(file: string): Promise<Buffer> {
  const found = file === '-' ? undefined : await stat(file);
  if (found?.isDirectory()) throw new InputError(`${file} is a folder, not a file.`);
  if (found?.isFile()) {
    checkSize(found.size);
    return readFile(file);
  }
  return readStream(found ? createReadStream(file) : process.stdin);
}

const helpList = (title: string, items: Record<string, string | readonly string[]>) =>
  [
    `\n${title}`,
    ...Object.entries(items).map(([name, text]) => `  ${name.padEnd(14)}${[text].flat().join(', ')}`),
  ].join('\n');

export const importCommand = command('import', 'load a village from a file')
  .argument('<file>', 'a GEDCOM, CSV, .xlsx or village file, or a zip of one; - for standard input')
  .option('--replace', 'replace the village that is already in the data folder, after backing it up')
  .option('--dry-run', 'report what would be imported, and change nothing')
  .option('--hide-living', 'make everyone private who may be alive today')
  .option('--name <name>', "the village's name")
  .option(
    '--year <year>',
    "the village's present, such as the year of a census, which turns ages into years of birth",
    wholeNumber(1, 9999),
  )
  .option(
    '--column <column=field>',
    'what a column holds, by header or position; repeatable',
    pairs('HEADER=FIELD or POSITION=FIELD'),
  )
  .option(
    '--value <text=meaning>',
    "what a cell's text means; repeatable",
    pairs('TEXT=MEANING, such as "Hans kone=wife"'),
  )
  .addOption(new Option('--name-order <order>', 'the order of whole names in a sheet').choices(NAME_ORDERS))
  .option('--sheet <sheet>', 'which sheet of a workbook to read, by name or position')
  .option('--entry <file>', 'which file in a zip to read')
  .option('--header-line <n>', "the line of a sheet's header, or 0 if it has none", wholeNumber(0, 1_000_000))
  .option('--encoding <name>', 'such as windows-1250, gbk or shift_jis, if the file does not say')
  .option('--verbose', 'list every line at which something was left out or assumed')
  .addHelpText('after', helpList('Fields for --column:', { ...FIELDS, ignore: 'a column not to read' }))
  .addHelpText('after', helpList('Meanings for --value:', MEANINGS))
  .action(async (file: string, flags: Flags) => {
    const { records, report } = await withProgress('Reading', async (progress) =>
      readVillage(await readBytes(file), file, {
        ...flags,
        columns: flags.column,
        values: flags.value,
        progress,
      }),
    ).catch((error) => Promise.reject(withAdvice(error)));

    if (!flags.dryRun)
      await withProgress('Writing', (progress) =>
        replaceInFolder(flags.data, records, 'import', { mayReplace: flags.replace === true, progress }),
      );
    if (report.format !== 'json' || report.notes.length > 0 || report.parts.entry)
      console.log(describeReading(report, flags.verbose === true));
    console.log(`${flags.dryRun ? 'Would import' : 'Imported'} ${report.name}. ${describeCounts(report)}`);
  });
