import { writeXlsx } from 'hucre/xlsx';
import { expect, test } from 'vitest';
import { imported, importedFixture } from '../../testing/files.ts';

const HEADER = ['Address', 'Forename', 'Surname', 'Age'];
const people = (name, forename, more = {}) => ({
  name,
  rows: [HEADER, ['1 Mill Lane', forename, 'Rees', 40]],
  ...more,
});
const datesIn = ({ columns }) => columns.find(({ header }) => header === 'Born').samples;
const read = async (sheets, options = {}) => imported(await writeXlsx({ sheets }), options);

test('the sheet of people is found behind a sheet of notes', async () => {
  const { names, homes } = await importedFixture('workbook.xlsx', { year: 1881 });
  expect(names).toEqual(['Siôn /Maddox/', 'Lois /Maddox/', 'Abel /Maddox/']);
  expect(homes).toEqual([['4 Weir Street', 'Siôn', 'Lois', 'Abel']]);
});

test("LibreOffice's workbook is read with its titles, merged cells, formulas, rich text and dates", async () => {
  const { names, homes, people, linesOf, report } = await importedFixture('libreoffice.xlsx', { year: 1921 });
  expect(report.parts.sheet).toEqual({ names: ['About', 'Old copy', 'Pobl'], chosen: 'Pobl', unread: 2 });
  expect(names).toEqual(['Huw /Rees/', 'Mair Elen /Rees/', 'Non /Rees/', 'Ifan /Puw/', 'Gwen /Puw/']);
  expect(homes).toEqual([
    ['1 Mill Lane', 'Huw', 'Mair Elen', 'Non'],
    ['2 Mill Lane', 'Ifan', 'Gwen'],
  ]);
  expect(datesIn(report)).toEqual(['1861-02-09', '1863-11', '1902-11-03']);
  expect(people.map(({ birthYear }) => birthYear)).toEqual([1861, 1863, 1902, 1880, 1884]);
  expect([linesOf('titleRow'), linesOf('noValue'), linesOf('hiddenRow')]).toEqual([[2], [9], [10]]);
});

test('an age of 3/12 that Excel turned into a date is still three months', async () => {
  const age = (month, day) => ({
    value: new Date(Date.UTC(2024, month - 1, day)),
    style: { numFmt: 'd-mmm' },
  });
  const rows = [['Name', 'Age'], ['Nia Rees'], ['Huw Rees']];
  const cells = new Map([
    ['1,1', age(12, 3)],
    ['2,1', age(3, 12)],
  ]);
  const { people } = await read([{ name: 'A', rows, cells }], { year: 1881 });
  expect(people.map(({ birthYear }) => birthYear)).toEqual([1881, 1881]);
});

test('dates may be counted from 1904, as on the Macintosh', async () => {
  const rows = [
    ['Name', 'Born'],
    ['Nia Rees', new Date('1950-06-01')],
  ];
  const { report } = await imported(await writeXlsx({ sheets: [{ name: 'A', rows }], dateSystem: '1904' }));
  expect(datesIn(report)).toEqual(['1950-06-01']);
});

test('a blank form and an index of names are not rivals to the people', async () => {
  const others = [
    { name: 'Form', rows: [HEADER] },
    {
      name: 'Index',
      rows: [
        ['Surname', 'Count'],
        ['Rees', 1],
      ],
    },
    { name: 'Empty', rows: [] },
  ];
  expect((await read([...others, people('Bala', 'Huw')])).names).toEqual(['Huw /Rees/']);
});

test('two sheets of people are asked about, and chosen by name before position', async () => {
  const sheets = [people('2', 'Huw'), people('Bala', 'Nia')];
  await expect(read(sheets)).rejects.toMatchObject({
    message: 'Several sheets list people: "2", "Bala".',
    parts: { sheet: { names: ['2', 'Bala'] } },
  });
  const nameIn = async (sheet) => (await read(sheets, { sheet })).people[0].name;
  expect([await nameIn('bala'), await nameIn('2'), await nameIn('1')]).toEqual(['Nia', 'Huw', 'Huw']);
  await expect(nameIn('3')).rejects.toThrow('There is no sheet "3". The sheets are "2", "Bala".');
});

test('a heading that is merged across the columns is not a person', async () => {
  const rows = [['Name', 'Sex', 'Age'], ['Mill Lane'], ['Nia Rees', 'F', 4]];
  const merges = [{ startRow: 1, endRow: 1, startCol: 0, endCol: 2 }];
  const { names, linesOf } = await read([{ name: 'A', rows, merges }]);
  expect([names, linesOf('notAPerson')]).toEqual([['Nia /Rees/'], [2]]);
});

test.each([undefined, '2'])(
  'a sheet that is only a chart is passed over, with the sheet %s asked for',
  async (sheet) => {
    expect((await importedFixture('chart.xlsx', { sheet })).names).toEqual(['Nia /Rees/']);
  },
);

test("a sheet's name may suggest the year of the census", async () => {
  expect((await read([people('Bala 1871', 'Huw')])).report.suggestedYear).toBe(1871);
});

test('a hidden sheet is read only when it is asked for', async () => {
  const sheets = [{ name: 'About', rows: [['Nothing here']] }, people('Secret', 'Nia', { hidden: true })];
  await expect(read(sheets)).rejects.toThrow('No visible sheet');
  expect((await read(sheets, { sheet: 'Secret' })).names).toEqual(['Nia /Rees/']);
});
