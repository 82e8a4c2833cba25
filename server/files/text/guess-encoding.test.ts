import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { imported, importedFixture } from '../../testing/files.ts';
import { Notes } from '../notes.ts';
import { decode } from './decode.ts';
import { wholeText } from './pieces.ts';

const sheet = (names) => `Forename,Surname\n${names.replaceAll(' ', ',').replaceAll(';', '\n')}\n`;
const tree = (names) =>
  `0 HEAD\n1 CHAR ANSI\n${names
    .split(';')
    .map((name, i) => `0 @I${i}@ INDI\n1 NAME ${name}\n`)
    .join('')}0 TRLR\n`;

function read(text, writtenAs, format = 'csv') {
  const { encoding, pieces } = decode(iconv.encode(text, writtenAs), format, new Notes());
  return { encoding, text: wholeText(pieces) };
}

const WINDOWS = [
  ['windows-1252', 'Siân Môn'],
  ['windows-1252', 'Søren Kjær;José Muñoz;Hélène Lefèvre;Jürgen Weiß;João Simões;Niccolò Cantù'],
  ['windows-1252', 'Þórður Guðmundsson;Sigríður Ólafsdóttir'],
  ['windows-1250', 'Jiří Dvořák;Věra Kučerová'],
  ['windows-1250', 'Łukasz Dąbrowski;Bożena Zielińska'],
  ['windows-1250', 'Győző Szűcs;Enikő Tóth;Gergő Fűzi'],
  ['windows-1250', 'Željko Babić;Anđela Kovačević'],
  ['windows-1251', 'Глеб Сорокин'],
  ['windows-1251', 'ІВАН КОВАЛЬ;ЄВГЕН ТКАЧУК'],
  ['windows-1253', 'Ελένη Βλάχου'],
  ['windows-1254', 'Ayşe Yıldız;Barış Doğan'],
  ['windows-1255', 'משה כהן;רחל מזרחי'],
  ['windows-1256', 'مريم الحداد'],
  ['windows-1257', 'Pēteris Bērziņš;Līga Kļaviņa'],
  ['windows-1258', 'Đư\u0301c Nguyê\u0303n;Hương Pha\u0323m'],
  ['windows-874', 'สมชาย ใจดี'],
  ['gbk', '秀英 陈;海涛 赵'],
  ['big5', '淑芬 陳;家豪 黃'],
  ['shift_jis', '太郎 山田;さくら 鈴木'],
  ['shift_jis', 'ﾀﾛｳ ﾔﾏﾀﾞ;ﾊﾅｺ ｽｽﾞｷ'],
  ['euc-kr', '민준 김;서연 박'],
];

test.each([
  ...WINDOWS,
  ['macintosh', 'Siân Môn;Hélène Côté'],
  ['cp850', 'Jürgen Müller;Käthe Schröder'],
  ['cp850', 'Timon Günther;Til Büchner;Lorena Rücker;Alfred Hüter'],
  ['iso-8859-2', 'Stanisław Wiśniewski;Anna Dąbrowska'],
  ['iso-8859-14', 'Siân Glyndŵr;Llŷr Môn;Gŵyr Tŷgwyn'],
  ['koi8-r', 'Вера Сорокина'],
  ['cp866', 'Вера Сорокина'],
  ['euc-jp', '太郎 山田;さくら 鈴木'],
])('a sheet in %s is recognised from %s', (encoding, names) => {
  expect(read(sheet(names), encoding)).toEqual({ encoding, text: sheet(names) });
});

test.each(WINDOWS)('ANSI is found to be %s from %s', (encoding, names) => {
  expect(read(tree(names), encoding, 'gedcom')).toEqual({ encoding, text: tree(names) });
});

test.each([
  'Huw’s wife didn’t say; Nia’s son couldn’t, and Mair’s won’t. We’ll ask O’Neill’s',
  '“Polly” paid £5 for 2½ acres—her father’s—in 1850–51… at 52°N © Rees • née Puw',
  'Née à l’hôpital, qu’elle était mère; père curé, nº 3, « Château » sœur aînée',
  'È nato a Forlì, così è più giù, però la città dell’età è già Cefalù',
  'RENÉ CÔTÉ, SØREN ÅS, MÜLLER, WEIß, MUÑOZ, JOÃO',
  'Rees\u00a0Puw\u00a0Jones\u00a0',
  '½',
  '†',
])('ordinary western text is not taken for anything else: %s', (text) => {
  expect(read(text, 'windows-1252')).toEqual({ encoding: 'windows-1252', text });
});

test('a Russian tree that says only ANSI is read, and its lines are reported', async () => {
  const { names, report, linesOf } = await importedFixture('ansi-cyrillic.ged');
  expect(names).toEqual(['Глеб /Сорокин/', 'Вера /Сорокина/']);
  expect([report.encoding, linesOf('guessedEncoding').length]).toEqual(['windows-1251', 2]);
});

test('a sheet in GBK is read', async () => {
  const { people } = await importedFixture('gbk.csv', { year: 1881 });
  expect([...new Set(people.map(({ family }) => family))]).toEqual(['陈', '林']);
});

test('a close call is asked about, with a line on which the readings differ', async () => {
  const file = iconv.encode(sheet('Mária Tóth;Ernő Kiss'), 'windows-1250');
  const error = await imported(file).catch((thrown) => thrown);
  expect(error.message).toContain('Line 3');
  expect(error.candidates).toContainEqual({ encoding: 'windows-1250', sample: 'Ernő,Kiss' });
  expect(error.candidates).toContainEqual({ encoding: 'windows-1252', sample: 'Ernõ,Kiss' });
  expect((await imported(file, { encoding: 'windows-1250' })).names[1]).toBe('Ernő /Kiss/');
});

test('lines of UTF-8 that were pasted into another encoding are kept', () => {
  const file = Buffer.concat([iconv.encode(sheet('Глеб Сорокин'), 'windows-1251'), Buffer.from('Siân,Môn')]);
  expect(wholeText(decode(file, 'csv', new Notes()).pieces)).toBe(`${sheet('Глеб Сорокин')}Siân,Môn`);
});

test('a line of GBK that happens to be valid UTF-8 is read as GBK', () => {
  const text = `${sheet('秀英 陈;海涛 赵')}Wei,陆`;
  expect(read(text, 'gbk').text).toBe(text);
});
