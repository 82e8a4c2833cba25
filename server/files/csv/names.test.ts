import { describe, expect, test } from 'vitest';
import { imported, importedFixture } from '../../testing/files.ts';
import { fullName } from '../../village/names.ts';

const sheet = (lines, options = {}) => imported(lines.join('\n'), options);

const listed = (names, options) => sheet(['Name;Age', ...names.map((name) => `${name};30`)], options);
const shown = ({ people }) => people.map(fullName);

describe('the order of whole names', () => {
  test('is told from the sheet, and an index is shown the usual way round', async () => {
    const result = await importedFixture('surname-first.csv', { year: 1881 });
    expect([...new Set(result.people.map(({ family }) => family))]).toEqual(['Harker', 'Lindley', 'Odell']);
    expect([result.names[3], shown(result)[3]]).toEqual(['Ruth A /Lindley/', 'Ruth A Lindley']);
    expect([result.report.nameOrder, result.linesOf('surnameFirst')]).toEqual(['surname-first', [2]]);
  });

  test.each([
    ['a family shares its first word', ['Oyelaran Tunde', 'Oyelaran Bisi'], 'Tunde /Oyelaran/'],
    ['a family shares its last word', ['Tunde Oyelaran', 'Bisi Oyelaran'], 'Tunde /Oyelaran/'],
    ['forenames come last', ['Pugh Mary', 'Bowen Sarah', 'Rees Thomas'], 'Mary /Pugh/'],
    ['the sheet is sorted by forename', ['Mary Pugh', 'Mary Bowen', 'Mary Rees'], 'Mary /Pugh/'],
    ['surnames are forenames too', ['Hywel Thomas', 'Eirlys Thomas', 'Iolo James'], 'Hywel /Thomas/'],
    ['only heads have surnames', ['Pike John', 'Lucinda', 'Tom', 'Orr William', 'Sarah Jane'], 'John /Pike/'],
    ["women's surnames have an ending", ['Kowalski Wojciech', 'Kowalska Zofia'], 'Wojciech /Kowalski/'],
    ['a patronymic comes last', ['Иванов Иван Петрович'], 'Иван Петрович /Иванов/'],
  ])('is clear if %s', async (_, written, first) => {
    const { names, linesOf } = await listed(written);
    expect([names[0], linesOf('unclearNameOrder')]).toEqual([first, []]);
  });

  test('is not turned round by a Welsh surname above bare forenames', async () => {
    expect((await listed(['Hywel Thomas', 'Mair', 'Non'])).names[0]).toBe('Hywel /Thomas/');
  });

  test('may be given by the header', async () => {
    expect((await sheet(['Nom et prénom', 'Kerouac Yann'])).names).toEqual(['Yann /Kerouac/']);
  });

  test('is reported if in doubt, and can be said outright', async () => {
    const names = ['Szabó Réka', 'Kovács Anna', 'Anna Nagy'];
    expect((await listed(names)).linesOf('unclearNameOrder')).toEqual([2]);
    const told = await listed(names.slice(0, 2), { nameOrder: 'surname-first' });
    expect([told.names[0], shown(told)[0]]).toEqual(['Réka /Szabó/', 'Szabó Réka']);
    expect(told.linesOf('unclearNameOrder')).toEqual([]);
  });
});

test.each([
  ['Jan van der Berg', 'Jan /van der Berg/'],
  ['Jan  Van   Der Berg', 'Jan /Van Der Berg/'],
  ['Jan Vander Berg', 'Jan /Vander Berg/'],
  ["Jan van 't Hoff", "Jan /van 't Hoff/"],
  ['Berg, Jan van der', 'Jan /van der Berg/'],
  ['VAN DER BERG Jan', 'Jan /Van der Berg/'],
  ['Ann Mc Donald', 'Ann /Mc Donald/'],
  ["Ann O' Brien", "Ann /O' Brien/"],
  ['Ann O Brien', 'Ann /O Brien/'],
  ['Ann O Pugh', 'Ann O /Pugh/'],
  ['Ann St. John', 'Ann /St. John/'],
  ['Ann Della Pugh', 'Ann Della /Pugh/'],
  ['Siôn ap Rhys', 'Siôn /ap Rhys/'],
  ['Van Pugh', 'Van /Pugh/'],
  ['Ann Lloyd (née Rees)', 'Ann /Lloyd/'],
  ['John Senior', 'John /Senior/'],
  ['John W', 'John W'],
  ['Mary Ann', 'Mary Ann'],
  ['Sarah Levi', 'Sarah /Levi/'],
  ['Inés Ortega Vidal', 'Inés /Ortega Vidal/'],
  ['Juan Carlos Vidal', 'Juan Carlos /Vidal/'],
  ['Nuria Ortega y Vidal', 'Nuria /Ortega y Vidal/'],
  ['Nuria ORTEGA VIDAL', 'Nuria /Ortega Vidal/'],
  ['王小明', '小明 /王/'],
  ['欧阳明', '明 /欧阳/'],
  ['山田太郎', '太郎 /山田/'],
  ['林 太郎', '太郎 /林/'],
  ['김민준', '민준 /김/'],
])('%s is read as %s', async (written, name) => {
  expect((await listed([written])).names).toEqual([name]);
});

test('particles stay with a surname that comes first', async () => {
  const { names } = await listed(['van der Berg Jan', 'Berg Anna van der', 'Mc Donald Mary']);
  expect(names).toEqual(['Jan /van der Berg/', 'Anna /van der Berg/', 'Mary /Mc Donald/']);
});

test('two words that a whole family bears are its surname', async () => {
  const { names } = await listed(['Huw Lloyd Pugh', 'Mair Lloyd Pugh', 'Efa Ann Rees', 'Non Ann Rees']);
  expect(names).toEqual(['Huw /Lloyd Pugh/', 'Mair /Lloyd Pugh/', 'Efa Ann /Rees/', 'Non Ann /Rees/']);
});

test.each([
  ['Name', 'Rhun Bevan Jr.'],
  ['Name', 'Rhun Bevan, Jr.'],
  ['Name', 'Bevan, Rhun, Jr.'],
  ['Name', 'Bevan Jr., Rhun'],
  ['Surname;Forename', 'Bevan Jr.;Rhun'],
  ['Surname;Forename', 'Bevan;Rhun Jr.'],
  ['Surname;Forename;Suffix', 'Bevan;Rhun;Jr.'],
])('a suffix is kept apart, under %s, from %s', async (header, row) => {
  const { people } = await sheet([`Age;${header}`, `30;${row}`]);
  expect(people).toMatchObject([{ name: 'Rhun', family: 'Bevan', suffix: 'Jr.' }]);
});

test.each([
  ['Voornaam,Tussenvoegsel,Achternaam', 'Jan,van der,Berg', 'Jan van der Berg', 'van der Berg'],
  ['Forename,Surname', 'Jan van der,Berg', 'Jan van der Berg', 'van der Berg'],
  ['Forename,First surname,Second surname', 'Inés,Ortega,Vidal', 'Inés Ortega Vidal', 'Ortega Vidal'],
  ['Voornaam,Achternaam', 'Jan,"Berg, van der"', 'Jan van der Berg', 'van der Berg'],
  ['Name,Vorname', 'Vogt geb. Koch,Ilse', 'Ilse Vogt', 'Vogt'],
  ['Name,Vorname', 'Vogt,Ilse', 'Ilse Vogt', 'Vogt'],
  ['Name,Forename', 'Ilse Vogt,Ilse', 'Ilse Vogt', 'Vogt'],
])('a name may be in the columns %s', async (header, row, name, family) => {
  const result = await sheet([header, row]);
  expect([shown(result), result.people[0].family]).toEqual([[name], family]);
});

test('Chinese names in two columns are shown with the surname first', async () => {
  const result = await importedFixture('gbk.csv', { year: 1881, encoding: 'gbk' });
  expect([...new Set(result.people.map(({ family }) => family))]).toEqual(['陈', '林']);
  expect(shown(result)[0]).toBe('陈志远');
});

test.each([
  ['John Bevan M.D.', { name: 'John', family: 'Bevan', suffix: 'M.D.' }],
  ['John Bevan, Jr., PhD', { name: 'John', family: 'Bevan', suffix: 'Jr. PhD' }],
  ['Mary Bevan OBE', { name: 'Mary', family: 'Bevan', suffix: 'OBE' }],
  ['Bevan, M.D.', { name: 'M.D.', family: 'Bevan' }],
  ['Bevan, John M.D.', { name: 'John M.D.', family: 'Bevan' }],
])('letters after a whole name are a suffix, and other letters are initials: %s', async (name, person) => {
  expect((await listed([name])).people).toMatchObject([person]);
});
