import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { median } from './load.ts';
import { PENTREF } from './servers.ts';
import type { Subjects } from './workloads.ts';

export interface Town {
  people: number;
  folder: string;
  importSeconds: number;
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

/** Makes a town as a user would, with `pentref generate` and `pentref import`. */
export function makeTown(within: string, people: number, change?: (villageFile: string) => void): Town {
  const folder = join(within, String(people));
  const villageFile = `${folder}.json`;
  const pentref = (...args: string[]) =>
    execFileSync(process.execPath, [PENTREF, ...args], { stdio: 'pipe' });
  pentref('generate', '--people', String(people), '--seed', '1', '--output', villageFile);
  change?.(villageFile);

  function timeImport() {
    rmSync(folder, { recursive: true, force: true });
    const startedAt = performance.now();
    pentref('import', villageFile, '--data', folder);
    return (performance.now() - startedAt) / 1000;
  }
  // A short import is timed several times, because noise affects it more.
  const importSeconds = median(Array.from({ length: people > 200_000 ? 1 : 3 }, timeImport));
  rmSync(villageFile);

  const file = join(folder, 'village.sqlite');
  return { people, folder, importSeconds, megabytes: statSync(file).size / 1e6, subjects: subjectsIn(file) };
}
