import { describe, expect, test } from 'vitest';
import { imported } from '../../testing/files.ts';

/** Each record is written on one line, with bars for its line ends. The first record is on line 2. */
const tree = (...records) =>
  imported(['0 HEAD', ...records, '0 TRLR'].join('|').replaceAll('|', '\n'), { year: 2025 });
const someone = (name, ...facts) => [`0 @${name}@ INDI|1 NAME ${name}`, ...facts].join('|');
const family = (...facts) => ['0 @F@ FAM|1 HUSB @Huw@|1 WIFE @Mair@', ...facts].join('|');
const couple = [someone('Huw'), someone('Mair')];

describe('a person', () => {
  test.each([
    ['1 NAME Mair  Ann /ap Rhys/', 'Mair Ann /ap Rhys/'],
    ['1 NAME Huw /McDONALD/', 'Huw /McDonald/'],
    ["1 NAME HUW /O'BRIEN-LLOYD/", "Huw /O'Brien-Lloyd/"],
    ['1 NAME Huw /O&apos;Brien/', "Huw /O'Brien/"],
    ['1 NAME /Wang/ Wei', 'Wei /Wang/'],
    ['1 NAME Dr. Huw /Rees/ Jr.|2 NPFX Dr.|2 GIVN Huw', 'Huw /Rees/'],
    ['1 NAME|2 GIVN Huw|2 SPFX de|2 SURN Lacy', 'Huw /de Lacy/'],
    ['1 NAME Huw Rees|2 SURN Rees', 'Huw /Rees/'],
    ['1 NAME Hu|2 CONC w /Rees', 'Huw /Rees/'],
    ['1 NAME Taliesin //', 'Taliesin'],
    ['1 NAME /Taliesin/', 'Taliesin'],
    ['1 SEX F', 'Unknown'],
  ])('with %s is %s', async (lines, name) => {
    expect((await tree(`0 @I@ INDI|${lines}`)).names).toEqual([name]);
  });

  test('with only a surname that others bear has lost their forename', async () => {
    const { names, linesOf } = await tree('0 @A@ INDI|1 NAME Huw /Rees/', '0 @B@ INDI|1 NAME ? /Rees/');
    expect([names[1], linesOf('missingName')]).toEqual(['Unknown /Rees/', [4]]);
  });

  test.each([
    ['2 Oct 1822', 1822],
    ['ABT 1850', 1850],
    ['BET 1850 AND 1860', 1850],
    ['1850-1860', 1850],
    ['FROM 3 MAR 1850 TO 1860', 1850],
    ['12 FEB 1699/00', 1700],
    ['@#DJULIAN@ 1 MAR 987', 987],
    ['@#DHEBREW@ 1 NSN 5610', 1850],
    ['FRENCH_R 18 BRUM 8', 1799],
    ['15 MAR 44 B.C.', -44],
    ['BET 50 AND 40 BCE', -50],
    ['03/04/1850', 1850],
    ['1850-03-04', 1850],
    ['(in the spring of 1850)', 1850],
    ['|3 PHRASE the 1850s', 1850],
    ['12 MAR', undefined],
    ['FRENCH_R 99999', undefined],
    ['3/4/50', undefined],
  ])('born %s was born in %s', async (date, year) => {
    const { people, linesOf } = await tree(someone('Huw', `1 BIRT|2 DATE ${date}`));
    expect([people[0].birthYear, linesOf('unreadYear')]).toEqual([year, year ? [] : [5]]);
  });

  test.each([
    ['1 DEAT', { dead: true }],
    ['1 DEAT Y', { dead: true }],
    ['1 DEAT N', { dead: undefined }],
    ['1 DEAT|1 BURI|2 DATE 1999', { deathYear: 1999 }],
    ['1 DEAT|2 PLAC 109BC in Ireland', { deathYear: -109 }],
    ['1 CHR|2 DATE 1999', { birthYear: 1999 }],
    ['1 SEX X', { sex: 'other' }],
    ['1 RESN privacy', { private: true }],
    ['1 RESN LOCKED, CONFIDENTIAL', { private: true }],
    ['1 RESN locked', { private: undefined }],
    ['1 _PRIV Y', { private: true }],
    ['1 RESI|2 ADDR 1 High Street|2 RESN confidential', { private: true }],
  ])('with %s is %j', async (lines, facts) => {
    expect((await tree(someone('Huw', lines))).people[0]).toMatchObject(facts);
  });
});

describe('a family', () => {
  test.each([
    ['1 MARR|2 DATE 1990|1 MARR|2 DATE 1991', [{ year: 1990 }]],
    ['1 MARR|1 DIV Y', [{ endedBy: 'divorce' }]],
    ['1 MARR|1 DIV N', [{}]],
    [
      '1 MARR|2 DATE 1990|1 DIV|2 DATE 1995|1 MARR|2 DATE 2000',
      [{ year: 1990, endedBy: 'divorce', endYear: 1995 }, { year: 2000 }],
    ],
    ['1 NCHI 0', [{}]],
    ['1 NO MARR', []],
    ['1 EVEN|2 TYPE MYHERITAGE:REL_PARTNERS', []],
  ])('with %s has the marriages %j', async (lines, marriages) => {
    const { records } = await tree(...couple, family(lines));
    expect(records.marriages).toEqual(marriages.map((marriage) => ({ spouses: [1, 2], ...marriage })));
  });

  test('has its adopted children but not its step or foster children, whichever end holds the link', async () => {
    const { parents, linesOf } = await tree(
      ...couple,
      someone('Non', '1 FAMC @F@|2 PEDI adopted'),
      someone('Cai', '1 FAMC @F@|2 PEDI foster'),
      someone('Efa'),
      family('1 CHIL @Cai@|1 CHIL @Efa@|2 _FREL Step|2 _MREL Natural'),
    );
    expect(parents).toEqual({ Non: ['Huw', 'Mair'], Efa: ['Mair'] });
    expect(linesOf('notAParent')).toEqual([12, 12, 20]);
  });

  test('that is confidential makes its couple private', async () => {
    const { report } = await tree(...couple, someone('Non'), family('1 RESN confidential'));
    expect(report.counts.private).toBe(2);
  });
});

describe('a damaged file loads, and reports by line', () => {
  test('a dangling pointer, though not a void one', async () => {
    const { parents, linesOf } = await tree(
      someone('Huw'),
      someone('Non'),
      family('1 CHIL @Non@|1 CHIL @VOID@'),
    );
    expect([parents, linesOf('danglingLink')]).toEqual([{ Non: ['Huw'] }, [8]]);
  });

  test('a cycle of ancestors', async () => {
    const { parents, linesOf } = await tree(
      ...couple,
      '0 @A@ FAM|1 HUSB @Huw@|1 CHIL @Mair@',
      '0 @B@ FAM|1 WIFE @Mair@|1 CHIL @Huw@',
    );
    expect([parents, linesOf('ownAncestor')]).toEqual([{ Huw: ['Mair'] }, [8]]);
  });

  test('a stray line, an id used twice and a missing end', async () => {
    const { names, linesOf } = await imported(
      '0 HEAD\n0 @I@ INDI\nstray\n1 NAME Huw\n0 @I@ INDI\n1 NAME Mair',
    );
    expect(names).toEqual(['Huw', 'Mair']);
    expect(['unreadLine', 'repeatedId', 'cutShort'].map(linesOf)).toEqual([[3], [5], [5]]);
  });
});

describe('with no death recorded', () => {
  const born = (name, year) => someone(name, `1 BIRT|2 DATE ${year}`);
  const dead = ({ people }) => people.filter((person) => person.dead).map(({ name }) => name);

  test('someone born over 110 years ago has died', async () => {
    expect(dead(await tree(born('Huw', 1914), born('Mair', 1915), someone('Non')))).toEqual(['Huw']);
  });

  test('so have the undated parents of someone born 100 years ago', async () => {
    expect(dead(await tree(...couple, born('Non', 1925), family('1 CHIL @Non@')))).toEqual(['Huw', 'Mair']);
  });

  test('so has everyone in a tree whose dates are all ancient', async () => {
    expect(dead(await tree(born('Huw', 900), someone('Non')))).toEqual(['Huw', 'Non']);
  });

  test('the year given is the present', async () => {
    const file = `0 HEAD|${born('Huw', 1850)}|0 TRLR`.replaceAll('|', '\n');
    expect(dead(await imported(file, { year: 1881 }))).toEqual([]);
  });
});
