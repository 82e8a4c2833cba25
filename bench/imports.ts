import { join } from 'node:path';
import { medianBy } from './median.ts';
import { type Report, whole } from './report.ts';
import { generateFile, importTown, type Town } from './towns.ts';

const medianOfThree = <Result>(measure: () => Result, key: (result: Result) => number) =>
  medianBy(Array.from({ length: 3 }, measure), key);

/** Generates a village file, and returns a function that imports it afresh. */
function importer(within: string, people: number): () => Town {
  const folder = join(within, `${people}-no-history`);
  const villageFile = generateFile(folder, people, '--no-history');
  return () => importTown(folder, people, villageFile);
}

/**
 * Imports a town and one ten times the size, and returns both, ready to serve. A million people are
 * generated with no history, so neither has one.
 */
export function measureImports(within: string, people: number, report: Report): { small: Town; large: Town } {
  const importSmall = importer(within, people);
  const importLarge = importer(within, people * 10);
  // The two take turns, because the machine's speed drifts. Noise affects a short import more, so it is repeated.
  const { small, large } = medianOfThree(
    () => ({ small: medianOfThree(importSmall, (town) => town.importSeconds), large: importLarge() }),
    (round) => round.large.importSeconds / round.small.importSeconds,
  );

  report.table('Importing a village file', ['people', 'time, s', 'processor time, s', 'peak memory, MB']);
  for (const town of [small, large])
    report.row([
      whole(town.people),
      town.importSeconds.toFixed(1),
      town.importProcessorSeconds.toFixed(1),
      whole(town.importMegabytes),
    ]);
  report.atMost('time to import ten times the people', large.importSeconds / small.importSeconds, 12);
  report.atMost(`most memory to import ${whole(large.people)} people, in MB`, large.importMegabytes, 1000);
  return { small, large };
}
