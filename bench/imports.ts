import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { type Report, whole } from './report.ts';
import { generateFile, importTown, type Town } from './towns.ts';

/** Imports a town an odd number of times, and returns the import that took the median time. */
function timeImport(within: string, people: number, times: number): Town {
  const folder = join(within, `${people}-no-history`);
  const villageFile = generateFile(folder, people, '--no-history');
  const towns = Array.from({ length: times }, () => importTown(folder, people, villageFile));
  rmSync(villageFile);
  return towns.toSorted((a, b) => a.importSeconds - b.importSeconds)[(times - 1) / 2] as Town;
}

/**
 * Imports a town and one ten times the size, and returns both, ready to serve. A million people are
 * generated with no history, so neither has one.
 */
export function measureImports(within: string, people: number, report: Report): { small: Town; large: Town } {
  // A short import is timed several times, because noise affects it more.
  const small = timeImport(within, people, 3);
  const large = timeImport(within, people * 10, 1);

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
