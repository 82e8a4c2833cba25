import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { imported } from '../testing/files.ts';
import { checkSize } from './formats.ts';

const tree = (name, characterSet = 'UTF-8') =>
  `0 HEAD\n1 CHAR ${characterSet}\n0 @I1@ INDI\n1 NAME ${name}\n0 TRLR\n`;
const bytes = (text) => Buffer.from(text, 'latin1');
const FILES = {
  json: '{"format":"pentref-village","version":1,\n"people":[{"id":1,"name":"Siân","family":"Môn"}]}',
  gedcom: tree('Siân /Môn/'),
  csv: 'Forename,Surname\nSiân,Môn\n',
};

describe.each(Object.entries(FILES))('%s', (format, text) => {
  test.each(['a.json', 'a.ged', 'a.csv', 'a'])('is known by its content when called %s', async (fileName) => {
    expect((await imported(text, {}, fileName)).report.format).toBe(format);
  });

  test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le'])(
    'is read as %s, with a mark or without',
    async (encoding) => {
      for (const addBOM of [true, false])
        expect((await imported(iconv.encode(text, encoding, { addBOM }))).names).toEqual(['Siân /Môn/']);
    },
  );

  test.each(['\r\n', '\r', '\r\r\n'])('may end its lines with %j', async (end) => {
    expect((await imported(`${text.replaceAll('\n', end)}\x1a`)).names).toEqual(['Siân /Môn/']);
  });
});

test('ANSEL puts its accents before their letters', async () => {
  const { names } = await imported(bytes(tree('\xa1ukasz Si\xe3\n2 CONC on /Glynd\xe3wr/', 'ANSEL')));
  expect(names).toEqual(['Łukasz Siôn /Glyndŵr/']);
});

test('a file that declares the wrong encoding is still read rightly', async () => {
  expect((await imported(tree('Siân /Môn/', 'ANSEL'))).names).toEqual(['Siân /Môn/']);
  for (const declared of ['UTF-8', 'ANSEL']) {
    const { names, linesOf } = await imported(bytes(tree('José /Rees/', declared)));
    expect([names, linesOf('guessedEncoding')]).toEqual([['José /Rees/'], [4]]);
  }
});

test('ANSI is Windows-1252, curly apostrophe and all', async () => {
  const { names, report } = await imported(bytes(tree('Seán /O\x92Neill/', 'ANSI')));
  expect([names, report.notes]).toEqual([['Seán /O’Neill/'], []]);
});

test('a UTF-8 letter that is cut in two by a continued line is joined again', async () => {
  expect((await imported(bytes(tree('Glynd\xc5\n2 CONC \xb5r')))).names).toEqual(['Glyndŵr']);
});

test.each([
  ['', {}, 'The file is empty'],
  [FILES.csv, { sheet: '1' }, 'not a workbook'],
  [FILES.csv, { entry: 'a.csv' }, 'not a zip'],
  ['\0\0\0\0\x01', {}, 'not text'],
  ['Dear Nia', {}, 'not a village file or GEDCOM'],
  ['0 HEAD\n0 TRLR', {}, 'nobody in it'],
  [FILES.csv, { encoding: 'klingon' }, '"klingon" is not an encoding'],
  [FILES.csv, { name: ' ' }, "The village's name"],
  [FILES.csv, { year: 18.61 }, 'The year must be'],
])('refuses %j with %j', async (file, options, message) => {
  await expect(imported(file, options)).rejects.toThrow(message);
});

test('the limit on size is stated in the refusal', () => {
  expect(() => checkSize(150_000_001, 'csv')).toThrow('a CSV file of up to 150 MB');
});

test('the village is named by the option, or else after the file', async () => {
  expect((await imported(FILES.csv, {}, 'C:\\trees\\cwm_bach.csv')).report.name).toBe('Cwm Bach');
  expect((await imported(FILES.json, { name: 'Tre Taliesin' })).records.name).toBe('Tre Taliesin');
});
