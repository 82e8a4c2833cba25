import { pipeline } from 'node:stream/promises';
import type { TownPlan } from '../files/generate.ts';
import { writeVillage } from '../files/write-village.ts';
import { command } from './data-folder.ts';
import { wholeNumber } from './whole-number.ts';

/** The file of a town much larger than this would be too large to import. */
const MOST_PEOPLE = 2_000_000;

export const generateCommand = command(
  'generate',
  'write a made-up town to standard output, as a village file',
)
  .requiredOption('--people <n>', 'how many people, living and dead', wholeNumber(0, MOST_PEOPLE))
  .option('--seed <seed>', 'any number or word; the same seed gives the same town', '1')
  .action(async (plan: TownPlan) => {
    const { generateVillage } = await import('../files/generate.ts');
    await pipeline(writeVillage(generateVillage(plan), 'json'), process.stdout, { end: false });
  });
