import { describe, expect, test } from 'vitest';
import { importedFixture } from '../../testing/files.ts';
import { couple, family, someone, tree } from '../../testing/trees.ts';

describe('a couple', () => {
  test('who are engaged or never married have no marriage, and partners who wed have one', async () => {
    const { couples, linesOf } = await importedFixture('never-married.ged');
    expect([couples, linesOf('notMarried').length]).toEqual([[], 3]);
    expect((await importedFixture('partners-then-wed.ged')).records.marriages).toEqual([
      { spouses: [1, 2], year: 1998 },
    ]);
  });

  test.each([
    ...[
      '1 NO MARR',
      '1 MARR N',
      '1 _NMR',
      '1 _UMR Y',
      '1 _COML',
      '1 TYPE Lebensgemeinschaft',
      '1 _UST COHABITATION',
    ],
    ...[
      '1 _MSTAT Friends',
      '1 _STAT Engaged',
      '1 _STAT Unmarried Couple|1 MARR|2 DATE 1990',
      '1 NOTE Never married.',
    ],
    ...[
      '1 MARR|2 _STAT NOT MARRIED',
      '1 MARR|2 DATE Never married',
      '1 MARR|2 PLAC unmarried',
      '1 MARR Partners',
    ],
    ...[
      '1 MARR|2 TYPE Common law|2 DATE 1990',
      '1 MARR Y|1 _MSTAT Partners',
      '1 MARR|2 TYPE partners|1 DIV|2 DATE 1995',
    ],
    ...[
      '1 EVEN|2 TYPE MYHERITAGE:REL_PARTNERS',
      '1 EVEN|2 TYPE Engagement',
      '1 FACT Single|2 TYPE Marital status',
    ],
    ...[
      '1 _NOT_MARRIED Y',
      '1 _PRTN',
      '1 _REL Partner',
      '1 _STAT unwed',
      '1 _STAT wedi dyweddïo',
      '1 _STAT Förlovad',
      '1 _UST EXTRA_MARITAL_RELATION',
    ],
    ...['1 MARR|2 NOTE Never married', '1 NOTE The couple did not marry, but had a son.'],
  ])('with %s is not married', async (lines) => {
    const { couples, linesOf } = await tree(...couple, family(lines));
    expect([couples, linesOf('notMarried')]).toEqual([[], [6]]);
  });

  const divorced = (year, endYear) => ({ year, endedBy: 'divorce', endYear });
  test.each([
    ['1 NCHI 0', {}],
    ['0 @G@ FAM|1 HUSB @Huw@|1 WIFE @Mair@|1 MARR|2 DATE 1990', { year: 1990 }],
    ['1 MARR|2 DATE 1990|1 MARR|2 DATE 1991', { year: 1990 }],
    ['1 ENGA|2 DATE 1989|1 MARR', {}],
    ['1 ENGA|1 MARB', {}],
    ['1 EVEN|2 TYPE MYHERITAGE:REL_PARTNERS|2 DATE 1980|1 MARR|2 DATE 1990', { year: 1990 }],
    ['1 _NMR|2 DATE 1980|1 MARR|2 DATE 1990', { year: 1990 }],
    ['1 NO MARR|2 DATE TO 1980|1 MARR|2 DATE 1990', { year: 1990 }],
    ['1 EVEN|2 TYPE Marriage|2 DATE 1990', { year: 1990 }],
    ['1 MARR At the Friends Meeting House', {}],
    ['1 MARR Married her business partner', {}],
    ['1 MARR They were not married in church', {}],
    ['1 NOTE Their son never married.', {}],
    ['1 MARR|2 TYPE Banns|2 DATE 1989|1 MARR|2 DATE 1990', { year: 1990 }],
    ['1 EVEN|2 TYPE Civil marriage|2 DATE 1990', { year: 1990 }],
    ['1 _STAT Not divorced', {}],
    ['1 MARR|2 TYPE Divorced', divorced()],
    ['1 _STAT Ex-spouse', divorced()],
    ['1 MARR|1 DIV N', {}],
    ['1 MARR|1 DIV|2 DATE|2 PLAC', {}],
    ['1 MARR|1 DIVF|2 DATE 1995|1 _STAT Separated', {}],
    ['1 MARR|1 DIV', divorced()],
    ['1 _STAT Divorced', divorced()],
    ['1 MARR|2 DATE 1990|2 _STAT Divorced', divorced(1990)],
    ['1 MARR|2 DATE 1990|1 _MEND Annulment', divorced(1990)],
    ['1 MARR|2 DATE 1990|1 EVEN|2 TYPE Divorce|2 DATE 1995', divorced(1990, 1995)],
    ['1 MARR|2 DATE 1990|1 DIV|2 DATE 1995|1 MARR|2 DATE 2000', divorced(1990, 1995), { year: 2000 }],
  ])('with %s has the marriage %j', async (lines, ...marriages) => {
    const { records } = await tree(...couple, family(lines));
    expect(records.marriages).toEqual(marriages.map((marriage) => ({ spouses: [1, 2], ...marriage })));
  });

  test('with no wedding is not married in Gramps, or if one of them never married', async () => {
    expect((await tree('1 SOUR Gramps', ...couple, family())).couples).toEqual([]);
    expect((await tree('1 SOUR Gramps', ...couple, family('1 MARR Y'))).couples).toEqual(['Huw and Mair']);
    for (const lines of ['1 _NMAR Y', '1 EVEN|2 TYPE Never Married', '1 NOTE He never married.'])
      expect((await tree(someone('Huw', lines), someone('Mair'), family())).couples).toEqual([]);
  });

  test('with a status that is not known has it reported', async () => {
    for (const status of ['Handfasted', 'Разведены'])
      expect((await tree(...couple, family(`1 _STAT ${status}`))).linesOf('unreadStatus')).toEqual([9]);
  });
});

describe('a child', () => {
  test('has no step-parents as parents', async () => {
    expect((await importedFixture('step-parents.ged')).parents).toEqual({ Tegid: ['Nest'] });
  });

  test.each([
    ['2 PEDI adopted', 'Huw', 'Mair'],
    ['2 _STEP N|2 _STAT Twin', 'Huw', 'Mair'],
    ['2 _FREL Step|2 _MREL Natural', 'Mair'],
    ['2 _MREL Stiefkind', 'Huw'],
    ['2 _PEDI Birth (father), Step (mother)', 'Huw'],
    ['2 PEDI OTHER|3 PHRASE Step-father', 'Mair'],
    ['2 PEDI llysfam', 'Huw'],
    ['2 PEDI stedfar', 'Mair'],
    ['2 _STEP WIFE', 'Huw'],
    ['2 _FATHER step', 'Mair'],
    ['2 _RELA Step'],
    ['2 PEDI rada'],
    ['2 PEDI foster'],
    ['2 _FOST Y'],
    ['2 STAT disproven'],
    ['2 _STAT Stepchild'],
    ['2 _FREL Guardian|2 _MREL Related'],
  ])('with %s, at either end of the link, has the right parents', async (lines, ...expected) => {
    for (const [onChild, onFamily] of [
      [`1 FAMC @F@|${lines}`, '1 CHIL @Non@'],
      ['1 FAMC @F@', `1 CHIL @Non@|${lines}`],
    ]) {
      const { parents, linesOf } = await tree(...couple, someone('Non', onChild), family(onFamily));
      expect([parents.Non ?? [], linesOf('notAParent').length]).toEqual([expected, 2 - expected.length]);
    }
  });

  test('with a pedigree that is not known keeps their parents, and has it reported', async () => {
    const { parents, linesOf } = await tree(...couple, someone('Non', '1 FAMC @F@|2 PEDI whangai'), family());
    expect([parents.Non, linesOf('unreadStatus')]).toEqual([['Huw', 'Mair'], [9]]);
  });
});
