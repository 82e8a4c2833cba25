import { spawnSync } from 'node:child_process';
import { chmodSync, copyFileSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import Sqlite from 'better-sqlite3';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import { expect, onTestFinished, test } from 'vitest';
import { packagePath } from '../../db/package-path.ts';
import { PENTREF, pentref, skipOnWindows } from '../testing/process.ts';
import { scratchFolder } from '../testing/site.ts';
import { openVillage } from './data-folder.ts';

const FROM_THE_FUTURE = `insert into __drizzle_migrations (hash, created_at) values ('', 9e12)`;

function folderWithVillage() {
  const data = scratchFolder();
  openVillage(data).close();
  return { data, file: join(data, 'village.sqlite') };
}

const contentsOf = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    // The -shm file is SQLite's scratch space, and holds no data.
    .filter((entry) => entry.isFile() && !entry.name.endsWith('-shm'))
    .map(({ parentPath, name }) => [name, readFileSync(join(parentPath, name), 'base64')]);

const run = (file, sql) => new Sqlite(file).exec(sql).close();

test.each([
  ['is not a database', 'damaged', (file) => writeFileSync(file, 'Annwyl glerc,\n'.repeat(99))],
  ['was cut short', 'damaged', (file) => truncateSync(file, 40_000)],
  ['has a spoilt page', 'damaged', (file) => writeFileSync(file, readFileSync(file).fill(7, 40_960, 45_056))],
  [
    'is another program’s',
    'not a Pentref village',
    (file) => run(file, 'drop table __drizzle_migrations; pragma journal_mode = delete'),
  ],
  ['is from a newer release', 'newer release', (file) => run(file, FROM_THE_FUTURE)],
  [
    'is from a newer release that crashed',
    'newer release',
    (file) => {
      const live = new Sqlite(folderWithVillage().file).exec(FROM_THE_FUTURE);
      for (const ending of ['', '-wal']) copyFileSync(live.name + ending, file + ending);
      live.close();
    },
  ],
])('a file that %s is named, explained and left as it was', async (_, words, spoil) => {
  const { data, file } = folderWithVillage();
  spoil(file);
  const before = contentsOf(data);
  for (const args of [['serve', '--port', '0'], ['reset']]) {
    const { code, stderr } = await pentref([...args, '--data', data]);
    expect([code, stderr.trim().split('\n')]).toEqual([1, [expect.stringContaining(words)]]);
    expect(stderr).toContain(file);
  }
  expect(contentsOf(data)).toEqual(before);
});

test.for([
  ['folder', 0o555, 0o666],
  ['file', 0o777, 0o444],
])('a read-only %s is explained and left as it was', ([kind, folderMode, fileMode], context) => {
  if (kind === 'folder') skipOnWindows(context, 'chmod cannot make a folder read-only');
  const { data, file } = folderWithVillage();
  const before = contentsOf(data);
  chmodSync(file, fileMode);
  chmodSync(data, folderMode);
  onTestFinished(() => chmodSync(data, 0o700));
  // Nothing is read-only to root, so the script changes user once it has loaded the program.
  const script = `
    import { openVillage } from '${pathToFileURL(packagePath('server/cli/data-folder.ts'))}';
    if (process.getuid?.() === 0) process.setuid(65534);
    try { openVillage(process.argv[1]); } catch (error) { console.log(error.report); }`;
  const { stdout } = spawnSync(process.execPath, [
    '--import',
    'tsx',
    '--input-type=module',
    '-e',
    script,
    data,
  ]);
  expect(String(stdout)).toMatch(`${file}: The file or its folder is read-only`);
  expect(contentsOf(data)).toEqual(before);
});

test.for([0, 100])(
  'with room for only %i blocks, a reset that cannot take its backup changes nothing',
  (blocks, context) => {
    skipOnWindows(context, 'there is no ulimit to stand in for a full disk');
    const { data, file } = folderWithVillage();
    const before = readFileSync(file);
    const command = [process.execPath, PENTREF, 'reset', '--data', data];
    const { status, stderr } = spawnSync('sh', ['-c', `ulimit -f ${blocks}; exec "$@"`, 'sh', ...command]);
    expect([status, String(stderr)]).toEqual([1, expect.stringMatching(/^.*The disk .*full.*\n$/)]);
    expect(readFileSync(file).equals(before)).toBe(true);
    expect(contentsOf(data).filter(([name, bytes]) => name !== 'village.sqlite' && bytes)).toEqual([]);
  },
);

test('an older release’s database is backed up as it was, once, and then upgraded', async () => {
  const data = scratchFolder();
  const [first] = readMigrationFiles({ migrationsFolder: packagePath('db/migrations') });
  run(
    join(data, 'village.sqlite'),
    `${first.sql.join('')};
    create table __drizzle_migrations (id serial primary key, hash text not null, created_at numeric);
    insert into __drizzle_migrations (hash, created_at) values ('', ${first.folderMillis});
    insert into settings (id, name, edition) values (1, 'Hen Bentref', 1)`,
  );
  const runs = await Promise.all([1, 2].map(() => pentref(['query', '{ villageName }', '--data', data])));
  for (const { stdout } of runs) expect(stdout).toContain('Hen Bentref');

  const [, path] = /^.*backed up in (.*)\n$/.exec(runs.map(({ stderr }) => stderr).join(''));
  const backup = new Sqlite(path);
  expect(backup.prepare('select name, count(*) from settings, __drizzle_migrations').raw().get()).toEqual([
    'Hen Bentref',
    1,
  ]);
  backup.close();
});
