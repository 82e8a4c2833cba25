import { expect, test } from 'vitest';
import { imported, written } from '../../testing/files.ts';

const ITHEL = {
  id: 1,
  name: 'Ithel',
  family: 'Bevan',
  suffix: 'Jr.',
  surnameFirst: true,
  birthYear: 1831,
  birthDate: '1831-02-19',
  birthplace: 'Corwen, Merionethshire',
  occupation: '=Wheelwright',
  notes: `A list${','.repeat(30)}\n=1+1\n\n\t"do"`,
  residence: 2,
  homes: [
    { house: 1, fromYear: 1851, toYear: 1881 },
    { house: 2, fromYear: 1881 },
  ],
  parents: [],
};
const VILLAGE = {
  name: 'Llangraff',
  presentYear: 1891,
  streets: [{ id: 1, name: 'Mill Lane' }],
  houses: [1, 2].map((id) => ({ id, street: 1, number: id })),
  people: [ITHEL],
  marriages: [],
};

test('our CSV carries particulars, homes and the present, and no line of it starts a formula', async () => {
  const text = await written(VILLAGE, 'csv');
  const { records, report } = await imported(text);
  expect([records, report.notes]).toEqual([VILLAGE, []]);
  expect(text).not.toMatch(/(^|,)"?=/m);
});

test('a date that a spreadsheet has rewritten is still read', async () => {
  const text = (await written(VILLAGE, 'csv')).replace('1831-02-19', '19/02/1831');
  expect((await imported(text)).people).toEqual([ITHEL]);
});

test.each([
  ['house 2 from', 'house 9 from'],
  ['from 1851', 'from 1951'],
])('homes with %j edited to %j are reported, and the house is kept', async (before, after) => {
  const { people, linesOf } = await imported((await written(VILLAGE, 'csv')).replace(before, after));
  expect([people, linesOf('unreadCell')]).toEqual([[{ ...ITHEL, homes: undefined }], [2]]);
});
