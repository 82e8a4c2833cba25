import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ODD_VILLAGE } from '../releases/odd-village.ts';
import { awkwardVillage } from '../testing/awkward-village.ts';
import { imported, unordered, written } from '../testing/files.ts';
import { scratchFolder } from '../testing/scratch-folder.ts';
import { readRecords } from '../village/read-records.ts';
import { replaceVillage } from '../village/replace.ts';
import { Village } from '../village/village.ts';
import { generateVillage } from './generate.ts';
import { impliedPresent } from './implied-present.ts';
import { workshopVillage } from './workshop-village.ts';

const RUNS = { seed: 1861, numRuns: 150 };
const forAnyVillage = (check) => fc.assert(fc.asyncProperty(awkwardVillage, check), RUNS);

test('a village file loses nothing on its way through the database', async () => {
  const village = new Village(':memory:');
  const check = async (records) => {
    replaceVillage(village, (await imported(await written(records, 'json'))).records);
    const exported = await written(readRecords(village.context('clerk').reader), 'json');
    expect(JSON.parse(exported)).toEqual({
      format: 'pentref-village',
      version: expect.any(Number),
      ...records,
    });
  };
  await check(workshopVillage());
  await forAnyVillage(check);
  village.close();
});

describe.each(['gedcom', 'csv'])('our own %s', (format) => {
  const comesBack = async (village) => {
    const { records, report } = await imported(await written(village, format));
    // Neither format can say that the present is today, if the living are too old for that.
    const { presentYear = impliedPresent(village.people) } = village;
    expect(unordered(records)).toEqual(unordered({ ...village, presentYear }));
    expect([report.format, report.notes.filter(({ kind }) => kind !== 'impossible')]).toEqual([format, []]);
  };

  test('brings back the workshop village', () => comesBack(workshopVillage()));
  test('brings back a generated town', () => comesBack(generateVillage({ people: 400 })));
  test('brings back any village, with its ids', () => forAnyVillage(comesBack));
});

test.each(['json', 'gedcom', 'csv'])(
  'our %s gives the residences of another year that is chosen',
  async (format) => {
    const homes = [
      { house: 1, fromYear: 1990, toYear: 2000 },
      { house: 2, fromYear: 2000 },
    ];
    const village = {
      ...workshopVillage(),
      people: [{ id: 1, name: 'Non', residence: 2, homes }],
      marriages: [],
    };
    const { people } = await imported(await written(village, format), { year: 1995 });
    expect(people).toMatchObject([{ residence: 1, homes }]);
  },
);

test('a visitor’s downloads are those of a village that never had its private people, or any notes', async () => {
  const village = new Village(join(scratchFolder(), 'village.sqlite'));
  const check = async (records) => {
    const isPublic = (id) => !records.people.find((person) => person.id === id).private;
    const people = records.people
      .filter(({ id }) => isPublic(id))
      .map(({ notes: _, ...person }) => ({ ...person, parents: person.parents.filter(isPublic) }));
    const seen = {
      ...records,
      people,
      marriages: records.marriages.filter(({ spouses }) => spouses.every(isPublic)),
    };
    replaceVillage(village, records);
    const download = (format) => written(readRecords(village.context('visitor').reader), format);
    expect(JSON.parse(await download('json'))).toEqual(JSON.parse(await written(seen, 'json')));
    for (const format of ['gedcom', 'csv']) expect(await download(format)).toBe(await written(seen, format));
  };
  await fc.assert(fc.asyncProperty(awkwardVillage, check), { ...RUNS, numRuns: 25 });
  village.close();
});

test('no CSV cell can run as a formula, whether it is split at commas or semicolons', () =>
  forAnyVillage(async (village) => {
    const text = await written(village, 'csv');
    const cells = [...parse(text, { bom: true }).flat(), ...text.split(';')];
    expect(cells.filter((cell) => /^[\s"]*[=+\-@]/.test(cell))).toEqual([]);
  }));

test('a program that drops our own tags still finds the homes', async () => {
  const ours = await written(workshopVillage(), 'gedcom');
  const resaved = ours.replace('PENTREF', 'OTHER').replace(/^\d _\w+.*\r\n/gm, '');
  const [before, after] = [await imported(ours), await imported(resaved, { year: 2025 })];
  expect(after.homes.sort()).toEqual(before.homes.sort());
  expect(after.report.name).toBe('Llangraff');
});

test.each([
  ['gedcom', 'spaces at the ends of lines', (text) => text.replaceAll('\r\n', '  \r\n')],
  ['gedcom', 'no-break spaces around tags', (text) => text.replace(/^(\d) (\w+) /gm, '$1\u00a0$2\u00a0')],
  ['csv', 'a number in scientific form', (text) => text.replace(',8,3,', ',8,3E+00,')],
])('our %s survives being saved with %s', async (format, _, resave) => {
  // Spaces at the end of a line of a note are part of the note.
  const people = ODD_VILLAGE.people.map(({ notes: _, ...person }) => person);
  const ours = await written({ ...ODD_VILLAGE, people }, format);
  expect(resave(ours)).not.toBe(ours);
  expect((await imported(resave(ours))).records).toEqual((await imported(ours)).records);
});

test('a row added to our CSV by hand joins the house that it names', async () => {
  const ours = await written(workshopVillage(), 'csv');
  const { homes, parents, linesOf } = await imported(
    `${ours},Mali,Jones,female,2020,,,,1; 99,wed,,1,,,Afon Stryd,\r\n`,
  );
  expect(homes[0]).toEqual(['1 Afon Stryd', 'Lowri', 'Mali']);
  expect(parents.Mali).toEqual(['Lowri']);
  expect([linesOf('danglingLink'), linesOf('unreadCell')]).toEqual([[20], [20]]);
});
