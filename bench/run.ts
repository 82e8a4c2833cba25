import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { chart } from './chart.ts';
import { comparePeers } from './compare-peers.ts';
import { compareSizes, measureGrowth } from './growth.ts';
import { measureImports } from './imports.ts';
import { measurePages } from './pages.ts';
import { Report } from './report.ts';
import { makeTown } from './towns.ts';
import { measureWaits } from './waits.ts';
import { WORKLOADS } from './workloads.ts';

function positive(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError('Give a number above 0.');
  return Number(text);
}

const options = new Command('npm run bench --')
  .description('Compares Pentref with its peers, and with itself at ten times the size.')
  .option('--people <number>', 'the size of the town', positive, 100_000)
  .option('--rounds <number>', 'how many turns each server has', positive, 41)
  .option('--seconds <number>', 'the length of a turn', positive, 0.3)
  .addOption(
    new Option('--only <workloads...>', 'just these workloads, with no waits or pages').choices(
      Object.keys(WORKLOADS),
    ),
  )
  .option('--no-growth', 'leave out the town of ten times the size')
  .option('--chart <file>', 'write the comparison with the peers as an SVG chart')
  .parse()
  .opts<{
    people: number;
    rounds: number;
    seconds: number;
    only?: string[];
    growth: boolean;
    chart?: string;
  }>();

const folder = mkdtempSync(join(tmpdir(), 'pentref-bench-'));
process.once('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
process.once('SIGINT', () => process.exit(130));

const workloads = Object.entries(WORKLOADS).flatMap(([key, workload]) =>
  options.only?.includes(key) === false ? [] : [workload],
);
const report = new Report();
console.log(`Node ${process.versions.node}, on ${cpus().length} cores of ${cpus()[0]?.model}.`);

const town = makeTown(folder, options.people);
const results = await comparePeers(town, workloads, options, report);
if (options.chart) writeFileSync(options.chart, chart(results));
if (!options.only) {
  await measureWaits(town, report);
  await measurePages(folder, report);
}

if (options.growth) {
  const { small, large } = measureImports(folder, options.people, report);
  await measureGrowth(small, large, workloads, options, report);
  await compareSizes(makeTown(folder, 18), small, large, report);
}
process.exitCode = report.finish() ? 0 : 1;
