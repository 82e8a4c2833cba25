import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { PENTREF } from './servers.ts';
import type { Subjects } from './workloads.ts';

export interface Town {
  people: number;
  folder: string;
  importSeconds: number;
  importProcessorSeconds: number;
  /** The import's peak memory. */
  importMegabytes: number;
  /** The size of the database. */
  megabytes: number;
  subjects: Subjects;
}

function subjectsIn(file: string): Subjects {
  const sqlite = new Sqlite(file);
  const list = <Item>(sql: string) => sqlite.prepare<[], Item>(sql).pluck().all();
  const subjects = {
    streets: list<number>('select street_id from houses group by street_id having count(*) >= 25'),
    houses: list<number>('select id from houses'),
    people: list<number>('select id from people where house_id is not null'),
    families: list<string>(
      `select family from people where family != '' group by family order by count(*) desc limit 40`,
    ),
  };
  sqlite.close();
  return subjects;
}

/** Leaves a village file as most family trees are, so that every household is presumed. */
export function withNoAddresses(villageFile: string) {
  const village = JSON.parse(readFileSync(villageFile, 'utf8'));
  const people = village.people.map(({ residence, homes, ...person }: Record<string, unknown>) => person);
  writeFileSync(villageFile, JSON.stringify({ ...village, streets: [], houses: [], people }));
}

/** Loaded before the program, so that its last line of output says what it used. */
const PRINT_USAGE = `data:text/javascript,import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(1, JSON.stringify(process.resourceUsage())))`;

const node = (...args: string[]) => execFileSync(process.execPath, args, { stdio: 'pipe', encoding: 'utf8' });

/** Writes a village file beside `folder`, and returns its path. */
export function generateFile(folder: string, people: number, ...flags: string[]): string {
  const villageFile = `${folder}.json`;
  node(PENTREF, 'generate', '--people', String(people), '--seed', '1', '--output', villageFile, ...flags);
  return villageFile;
}

/** Empties `folder`, and measures one whole `pentref import` into it. */
export function importTown(folder: string, people: number, villageFile: string): Town {
  rmSync(folder, { recursive: true, force: true });
  const startedAt = performance.now();
  const output = node('--import', PRINT_USAGE, PENTREF, 'import', villageFile, '--data', folder);
  const importSeconds = (performance.now() - startedAt) / 1000;
  const usage: NodeJS.ResourceUsage = JSON.parse(output.slice(output.lastIndexOf('\n')));

  const file = join(folder, 'village.sqlite');
  return {
    people,
    folder,
    importSeconds,
    importProcessorSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    importMegabytes: (usage.maxRSS * 1024) / 1e6,
    megabytes: statSync(file).size / 1e6,
    subjects: subjectsIn(file),
  };
}

/** Makes a town as a user would, with `pentref generate` and `pentref import`. */
export function makeTown(within: string, people: number, change?: (villageFile: string) => void): Town {
  const folder = join(within, String(people));
  const villageFile = generateFile(folder, people);
  change?.(villageFile);
  const town = importTown(folder, people, villageFile);
  rmSync(villageFile);
  return town;
}
