import { existsSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeXlsx } from 'hucre/xlsx';
import { beforeEach, expect, test } from 'vitest';
import { packagePath } from '../../db/package-path.ts';
import { fixture, written } from '../testing/files.ts';
import { pentref } from '../testing/process.ts';
import { scratchFolder } from '../testing/site.ts';
import { readRecords } from '../village/read-records.ts';
import { Village } from '../village/village.ts';

const WORKSHOP = packagePath('db/workshop-village.json');
const CENSUS = 'Address,Name,Rel,Age,Private\n1 Mill Lane,Huw Rees,Head,40,\n,Mair Gudd,Wife,38,yes\n';

let folder = '';
beforeEach(() => {
  folder = scratchFolder();
});

const run = (args, input = '') => pentref([...args, '--data', 'data'], { cwd: folder, input });
const exported = async () => JSON.parse((await run(['export'])).stdout);
const workshop = JSON.parse(readFileSync(WORKSHOP, 'utf8'));

test('a village is replaced only with --replace and a good file, and is backed up first', async () => {
  await run(['import', WORKSHOP]);
  expect(await run(['import', '-'], CENSUS)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Add --replace'),
  });
  const bad = JSON.stringify({ ...workshop, streets: [] });
  expect(await run(['import', '-', '--replace'], bad)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('house 1: its street'),
  });
  expect(await exported()).toEqual(workshop);

  const { stdout } = await run(['import', '-', '--replace', '--year', '1881', '--name', 'Cwm Bach'], CENSUS);
  expect(await exported()).toMatchObject({
    name: 'Cwm Bach',
    people: [{ birthYear: 1841 }, { birthYear: 1843 }],
  });
  const backup = new Village(/backed up in (.+)/.exec(stdout)[1]);
  expect(readRecords(backup.context('clerk').reader).name).toBe('Llangraff');
  backup.close();
});

test('a dry run reports, and makes no data folder', async () => {
  writeFileSync(join(folder, 'bala-1881.csv'), CENSUS);
  const { stdout } = await run(['import', 'bala-1881.csv', '--dry-run']);
  for (const words of [
    'Rel → relationship',
    'line 2: 40',
    'Add --year 1881',
    'Would import Bala 1881. Streets: 1, houses: 1, people: 2.',
  ])
    expect(stdout).toContain(words);
  expect(existsSync(join(folder, 'data'))).toBe(false);
});

test('unclear columns are refused with the flag that mends them', async () => {
  const file = 'Pwy,Ble\nHuw Rees,1 Mill Lane\n';
  expect((await run(['import', '-'], file)).stderr).toContain('--column 1=full-name');
  const { stdout } = await run(['import', '-', '--column', '1=full-name', '--column', 'Ble=address'], file);
  expect(stdout).toContain('houses: 1, people: 1');
});

test('the report counts the living whom visitors will see, unless they are hidden', async () => {
  const { stdout } = await run(['import', '-', '--dry-run'], fixture('living.ged'));
  expect(stdout).toContain('Visitors will see 2 living people. To make them private, add --hide-living.');
  await run(['import', '-', '--hide-living'], fixture('living.ged'));
  const hidden = (await exported()).people.filter((person) => person.private);
  expect(hidden.map(({ name }) => name)).toEqual(['Menna', 'Osian']);
});

test("a workbook's sheet, order of names and own words are each settled by a flag", async () => {
  const rows = [
    ['Name', 'Relationship'],
    ['Rees Huw', 'Head'],
    ['Puw Nia', 'Y feistres'],
  ];
  writeFileSync(
    join(folder, 'a.xlsx'),
    await writeXlsx({ sheets: ['Bala', 'Corwen'].map((name) => ({ name, rows })) }),
  );
  expect((await run(['import', 'a.xlsx'])).stderr).toContain('"Bala", "Corwen".\nChoose with --sheet NAME.');
  const flags = ['--sheet', 'Corwen', '--name-order', 'surname-first', '--value', 'Y feistres=wife'];
  expect((await run(['import', 'a.xlsx', ...flags])).stdout).toContain(
    'Read the sheet "Corwen", and not 1 other.',
  );
  expect(await exported()).toMatchObject({
    people: [{ family: 'Rees' }, { family: 'Puw' }],
    marriages: [{ spouses: [1, 2] }],
  });
});

test('a file past the limit is refused', async () => {
  writeFileSync(join(folder, 'huge.ged'), '0 HEAD\n');
  truncateSync(join(folder, 'huge.ged'), 400_000_001);
  expect(await run(['import', 'huge.ged'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('400 MB'),
  });
});

test('a village file need not fit in the heap, even when the line of a record is wanted', async () => {
  const people = [{ id: 1, name: 'Glyndŵr', birthYear: 2950 }];
  const text = JSON.stringify({ format: 'pentref-village', version: 2, people });
  // As one string this takes 208 MB. It is also large enough for V8's settings to be changed.
  writeFileSync(join(folder, 'wide.json'), text.replace('[', `[\n${' '.repeat(104_000_000)}`));
  const env = { NODE_OPTIONS: '--max-old-space-size=64' };
  expect(await pentref(['import', 'wide.json', '--dry-run'], { cwd: folder, env })).toEqual({
    code: 0,
    stdout: expect.stringContaining('line 2: Glyndŵr'),
    stderr: '',
  });
});

test('a generated town can be piped in, and out again in each format', async () => {
  await run(['import', '-'], (await run(['generate', '--people', '60', '--seed', 'glaw'])).stdout);
  for (const format of ['gedcom', 'csv']) {
    const { stdout } = await run(['export', '--format', format]);
    expect((await run(['import', '-', '--dry-run'], stdout)).stdout).toContain('people: 60.');
  }
  expect((await run(['generate', '--people', 'lots'])).stderr).toContain('whole number');
});

test("a visitor's export has no trace of someone private", async () => {
  await run(['import', '-'], CENSUS);
  const village = new Village(join(folder, 'data', 'village.sqlite'));
  for (const format of ['json', 'gedcom', 'csv']) {
    const seenBy = (viewer) => written(readRecords(village.context(viewer).reader), format);
    expect(await seenBy('clerk')).toContain('Gudd');
    expect(await seenBy('visitor')).toContain('Huw');
    expect(await seenBy('visitor')).not.toMatch(/Mair|Gudd|spouses|FAM|marriage 1/);
  }
  village.close();
});
