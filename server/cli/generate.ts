import type { TownPlan } from '../files/generate.ts';
import { writeVillage } from '../files/write-village.ts';
import { command } from './data-folder.ts';
import { type OutputOptions, outputOption, writerFor } from './files.ts';
import { wholeNumber } from './whole-number.ts';

/** The file of a much larger town would be too large to import. */
const MAX_PEOPLE = 2_000_000;

export const generateCommand = command('generate', 'write a made-up town as a village file')
  .requiredOption('--people <n>', 'how many people, living and dead', wholeNumber(0, MAX_PEOPLE))
  .option('--seed <seed>', 'any number or word; the same seed gives the same town', '1')
  .option('--no-history', 'leave out dates, birthplaces, work and past homes, as a town of over 250,000 does')
  .addOption(outputOption())
  .action(async (options: TownPlan & OutputOptions) => {
    const write = writerFor(options);
    const { generateVillage } = await import('../files/generate.ts');
    await write(writeVillage(generateVillage(options), 'json'));
  });
