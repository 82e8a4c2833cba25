import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { fixture, imported, importedFixture } from '../../testing/files.ts';

const tree = (name) => `0 HEAD\n0 @I1@ INDI\n1 NAME ${name}\n0 TRLR\n`;
const zip = (files) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, file]) => [name, Buffer.from(file)]))),
  );

/** Changes a field of the last entry in a zip's directory. */
function patched(bytes, offset, ...values) {
  bytes.set(values, bytes.lastIndexOf('PK\x01\x02') + offset);
  return bytes;
}
const [FLAGS, METHOD, CHECKSUM, SIZE] = [8, 10, 16, 24];
const ONE = () => zip({ 'a.ged': tree('Nia') });

test('a GEDZIP is read, and names the village', async () => {
  const { names, report } = await importedFixture('zipped.gdz');
  expect([names, report.name]).toEqual([['Zara /Zip/'], 'Zipped']);
});

test('the tree is found in a folder, among pictures and what macOS adds', async () => {
  const { names, report } = await imported(
    zip({
      'Teulu/': '',
      'Teulu/Tŷ Gwyn.GED': tree('Nia'),
      'Teulu/media/nia.jpg': 'a picture',
      'Teulu/media/index.csv': 'File\nnia.jpg',
      'Teulu/.DS_Store': '',
      '__MACOSX/Teulu/._Tŷ Gwyn.GED': 'a fork',
    }),
  );
  expect([names, report.name]).toEqual([['Nia'], 'Tŷ Gwyn']);
  expect(report.parts.entry).toEqual({
    chosen: 'Teulu/Tŷ Gwyn.GED',
    names: ['Teulu/Tŷ Gwyn.GED', 'Teulu/media/index.csv'],
    unread: 2,
  });
});

test("several trees are asked about, unless one is GEDZIP's own", async () => {
  const files = { 'old/a.ged': tree('Nia'), 'new/b.ged': tree('Huw') };
  await expect(imported(zip(files))).rejects.toMatchObject({
    message: expect.stringContaining('"old/a.ged", "new/b.ged"'),
    problem: { choice: 'entry' },
  });
  for (const entry of ['new/b.ged', 'B.ged', '2'])
    expect((await imported(zip(files), { entry })).names).toEqual(['Huw']);
  expect((await imported(zip({ ...files, 'gedcom.ged': tree('Mair') }))).names).toEqual(['Mair']);
});

test('a zip may hold a sheet in any encoding, or a workbook', async () => {
  expect((await imported(zip({ 'a.csv': fixture('gbk.csv'), 'readme.txt': '' }))).report.encoding).toBe(
    'gbk',
  );
  expect((await imported(zip({ 'a.xlsx': fixture('workbook.xlsx'), '~$a.xlsx': '' }))).people).toHaveLength(
    3,
  );
});

test('the limit is on what is unpacked: the chosen file, or all of a workbook', async () => {
  const options = { largestUnpacked: 1000 };
  const padding = ' '.repeat(1000);
  expect((await imported(zip({ 'a.ged': tree('Nia'), 'a.jpg': padding }), options)).names).toEqual(['Nia']);
  const workbook = fixture('workbook.xlsx');
  for (const file of [zip({ 'a.ged': tree('Nia') + padding }), workbook])
    await expect(imported(file, options)).rejects.toThrow('once unpacked: the limit is 0.001 MB');
  const inZip = imported(zip({ 'a.xlsx': workbook }), { largestUnpacked: workbook.length });
  await expect(inZip).rejects.toThrow('once unpacked');
});

const OLD_EXCEL = Buffer.from('d0cf11e0a1b11ae1', 'hex');

test.each([
  ['a vast file', patched(ONE(), SIZE, 0, 0, 0, 0x20), 'the limit is 400 MB'],
  ['a vast workbook', patched(fixture('workbook.xlsx'), SIZE, 0, 0, 0, 0x10), 'the limit is 200 MB'],
  ['a file that understates its size', patched(ONE(), SIZE, 5, 0), 'damaged'],
  ['a workbook that understates its size', patched(fixture('workbook.xlsx'), SIZE, 5, 0), 'damaged'],
  ['a wrong checksum', patched(ONE(), CHECKSUM, 0, 0), 'damaged'],
  ['half a zip', ONE().subarray(0, 60), 'cut short'],
  ['a zip with a password', patched(ONE(), FLAGS, 1), 'password'],
  ['Deflate64', patched(ONE(), METHOD, 9), 'Unzip it first'],
  ['an empty zip', zip({}), 'holds no .ged'],
  ['a zip of pictures', zip({ 'a.jpg': '' }), 'holds no .ged'],
  ['.ods', zip({ mimetype: '', 'META-INF/manifest.xml': '' }), '(.ods) files. Save a sheet as .xlsx or CSV'],
  ['.numbers', zip({ 'Index/Document.iwa': '' }), 'does not read Numbers files'],
  ['.xlsb', zip({ 'xl/workbook.bin': '' }), 'does not read .xlsb files'],
  ['.xls', OLD_EXCEL, '(.xls) files'],
  ['.xls in a zip', zip({ 'a.xls': OLD_EXCEL }), '(.xls) files'],
  ['a web page that is called .xls', '<html><table>', 'does not read HTML/XML files'],
  [
    '.xlsx with a password',
    Buffer.concat([OLD_EXCEL, Buffer.from('EncryptedPackage', 'utf16le')]),
    'password',
  ],
  ['gzip', Buffer.from('1f8b08', 'hex'), 'compressed with gzip'],
  ['a workbook with nothing inside', zip({ 'xl/workbook.xml': '<' }), 'The workbook is damaged'],
])('%s is refused, with the cause', async (_, file, message) => {
  await expect(imported(file)).rejects.toThrow(message);
});
