import { describe, expect, test } from 'vitest';
import { imported, importedFixture } from '../../testing/files.ts';
import { couple, family, gedcom, someone, tree } from '../../testing/trees.ts';

const born = (name, date) => someone(name, `1 BIRT|2 DATE ${date}`);
const dead = ({ people }) => people.filter((one) => one.dead || one.deathYear).map(({ name }) => name);
const years = ({ people }) => people.map(({ birthYear }) => birthYear);

test('dates in other calendars are converted, or reported as unknown', async () => {
  const read = await importedFixture('calendars.ged');
  expect(years(read)).toEqual([1922, 1941, 1920, undefined, 1850, 1877, 1804]);
  expect([read.linesOf('unreadYear'), read.linesOf('otherCalendar')]).toEqual([[21], [9, 13, 17, 33]]);
});

test('a year of two digits is in the first century only in a tree that old', async () => {
  const huw = born('Huw', '15 DEC 37');
  expect(years(await tree(huw, born('Mair', 185)))).toEqual([undefined, 185]);
  expect(years(await tree(huw, born('Mair', '10 B.C.')))).toEqual([37, -10]);
  expect(years(await tree(huw, born('Mair', 101)))).toEqual([37, 101]);
  expect(years(await imported(gedcom(huw), { year: 60 }))).toEqual([37]);
});

test('a parent who must have died long before their child was born is reported', async () => {
  const { linesOf } = await tree(
    born('Huw', 195),
    someone('Mair'),
    born('Non', 1980),
    family('1 CHIL @Non@'),
  );
  expect(linesOf('parentAlreadyDead')).toEqual([8]);
});

test.each([
  ['1 BIRT|2 DATE ABT 3 MAR 1999', { birthYear: 1999, birthDate: undefined }, 'roughYear'],
  ['1 BIRT|2 DATE|3 PHRASE the 1990s', { birthYear: 1990 }, 'roughYear'],
  ['1 CHR|2 DATE 3 MAR 1999', { birthYear: 1999, birthDate: undefined }, 'nearbyYear'],
  ['1 DEAT|1 BURI|2 DATE 1999', { deathYear: 1999 }, 'nearbyYear'],
  ['1 DEAT|2 PLAC 109BC in Ireland', { deathYear: -109 }, 'yearInPlace'],
  ['1 BIRT|2 DATE 1990|2 _PROOF disproven|1 BIRT|2 DATE 1999', { birthYear: 1999 }, 'unreadFacts'],
])('%s gives %j, and is reported', async (lines, facts, reason) => {
  const { people, linesOf } = await tree(someone('Huw', lines));
  expect([people[0], linesOf(reason).length]).toMatchObject([facts, 1]);
});

describe('a death', () => {
  test('that is empty, or says "Living", is none', async () => {
    const read = await importedFixture('empty-death.ged');
    expect([dead(read), read.linesOf('noDeath')]).toEqual([['Owen'], [10, 16, 23]]);
  });

  test.each([
    ...[
      '1 DEAT',
      '1 DEAT N',
      '1 DEAT|2 DATE 00.00.0000|2 _UID 1',
      '1 BURI|2 PLAC , ,',
      '1 DEAT Y|2 DATE (Alive)',
    ],
    ...[
      '1 DEAT|2 PLAC Still living',
      '1 DEAT|2 DATE Private',
      '1 DEAT|2 DATE N/A',
      '1 DEAT|2 DATE (living in 2005)',
      '1 DEAT|2 NOTE Still living',
      '1 DEAT|2 CHAN|3 DATE 2020',
      '1 PROB',
      '1 _LIVING Y',
    ],
  ])('is not recorded by %s', async (lines) => expect(dead(await tree(someone('Huw', lines)))).toEqual([]));

  test.each([
    '1 DEAT Y',
    '1 DEAT|2 DATE Unknown',
    '1 DEAT|2 PLAC Bala',
    '1 DEAT|2 SOUR @S@',
    '1 CREM Y',
    '1 DEAT|2 DATE 1990|2 PLAC Private',
    '1 EVEN|2 TYPE Obituary|2 DATE 1990',
    '1 PROB|2 DATE 1990',
    '1 _LIVING N',
  ])('is recorded by %s', async (lines) => expect(dead(await tree(someone('Huw', lines)))).toEqual(['Huw']));
});

describe('with no death recorded', () => {
  test('any dated event shows that someone is long dead', async () => {
    expect(dead(await importedFixture('long-dead.ged'))).toEqual(['Piers', 'Rhoda', 'Saul']);
    expect(dead(await tree(...couple, family('1 ENGA|2 DATE 1890')))).toEqual(['Huw', 'Mair']);
    expect(dead(await tree(someone('Huw', '1 _MILT|2 DATE FROM 1899 TO 1930|1 EVEN|2 DATE 2001')))).toEqual([
      'Huw',
    ]);
  });

  test.each(['1 CENS|2 DATE 1940|2 AGE 60y', '1 OCCU Carter|2 DATE 1920', '1 EMIG|2 DATE AFT 1790'])(
    '%s does',
    async (lines) => expect(dead(await tree(someone('Huw', lines)))).toEqual(['Huw']),
  );

  test.each(['1 OBJE|2 DATE 1850', '1 EMIG|2 DATE AFT 1850', '1 EMIG|2 DATE BET 1900 AND 1990'])(
    '%s does not',
    async (lines) => expect(dead(await tree(someone('Huw', lines)))).toEqual([]),
  );

  test('someone born over 110 years ago has died', async () => {
    expect(dead(await tree(born('Huw', 1914), born('Mair', 1915), someone('Non')))).toEqual(['Huw']);
  });

  test('so have the undated parents of someone born 100 years ago', async () => {
    expect(dead(await tree(...couple, born('Non', 1925), family('1 CHIL @Non@')))).toEqual(['Huw', 'Mair']);
  });

  test('so has the undated partner of someone born 200 years ago', async () => {
    const parents = family('1 CHIL @Non@|1 _NMR');
    expect(dead(await tree(born('Huw', 1825), someone('Mair'), someone('Non'), parents))).toHaveLength(3);
  });

  test('so has everyone in a tree whose dates are all ancient', async () => {
    expect(dead(await tree(born('Huw', 900), someone('Non')))).toEqual(['Huw', 'Non']);
  });

  test('the year given is the present', async () => {
    expect(dead(await imported(gedcom(born('Huw', 1850)), { year: 1881 }))).toEqual([]);
  });
});
