import { describe, expect, test } from 'vitest';
import { fixture, imported, importedFixture, written } from '../../testing/files.ts';
import { couple, family, gedcom, someone, tree } from '../../testing/trees.ts';
import { workshopVillage } from '../workshop-village.ts';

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

describe('files joined end to end', () => {
  const joined = fixture('repeated-ids.ged').toString();

  test.each([
    ['on a new line', joined],
    ['with a byte-order mark and no line end', joined.replace(/TRLR\s+0 HEAD/, 'TRLR\ufeff0 HEAD')],
    ['with the end mark of DOS', joined.replace(/TRLR\s+0 HEAD/, 'TRLR\r\n\x1a0 HEAD')],
    ['with no second HEAD', joined.replace(/TRLR\s+0 HEAD[^@]*0 @/, 'TRLR\n0 @')],
    ['with no TRLR between', joined.replace(/0 TRLR\s+0 HEAD/, '0 HEAD')],
  ])('%s each keep their own ids', async (_, file) => {
    const { people, parents, linesOf } = await imported(file);
    expect([people.length, parents]).toEqual([4, { Bea: ['Abel'], Dot: ['Cyril'] }]);
    expect([linesOf('joinedFiles').length, linesOf('repeatedId')]).toEqual([1, []]);
  });

  test('each keep their own notes and habits', async () => {
    const file = (program, note) =>
      gedcom(
        `1 SOUR ${program}`,
        someone('Huw', '1 NOTE @N@'),
        someone('Mair'),
        family(),
        `0 @N@ NOTE ${note}`,
      );
    const { people, records } = await imported(`${file('Gramps', 'One')}\n${file('Other', 'Two')}`);
    expect(people.map(({ notes }) => notes)).toEqual(['One', undefined, 'Two', undefined]);
    expect(records.marriages).toEqual([{ spouses: [3, 4] }]);
  });

  test('may be our own', async () => {
    const ours = await written(workshopVillage(), 'gedcom');
    const [once, twice] = [await imported(ours), await imported(ours + ours)];
    expect(twice.homes).toEqual([...once.homes, ...once.homes]);
  });
});

describe('particulars', () => {
  test('are kept', async () => {
    expect((await importedFixture('particulars.ged')).people).toMatchObject([
      {
        occupation: 'Wheelwright',
        birthDate: '1831-02-09',
        birthplace: 'Corwen, Merionethshire',
        deathDate: '1902-11',
        notes: 'Kept bees.\nSang bass.',
      },
    ]);
  });

  test.each([
    ['1 OCCU Carter|1 OCCU carter|1 EVEN Miller|2 TYPE Occupation', { occupation: 'Carter; Miller' }],
    ['1 OCCU|2 NOTE Carter', { occupation: 'Carter' }],
    ['1 OCCU|2 PLAC Bala', { occupation: undefined }],
    ['1 BIRT|2 PLAC ,Bala,,Wales,', { birthplace: 'Bala, Wales' }],
    ['1 BIRT|2 PLAC 109BC in Ireland', { birthplace: 'Ireland', birthYear: -109 }],
    [
      '1 NOTE Kept b|2 CONC ees.|2 CONT|2 CONT   Sang.|1 NOTE Tall.',
      { notes: 'Kept bees.\n\n  Sang.\n\nTall.' },
    ],
    ['1 NOTE @N@|1 SNOTE @S@|1 SNOTE @VOID@|0 @N@ NOTE|1 CONC One|0 @S@ SNOTE Two', { notes: 'One\n\nTwo' }],
    [
      '1 NOTE <p>Caf&eacute;</p><p>a < b<br><a href="http://a.b">c</a></p>',
      { notes: 'Café\na < b\nc (http://a.b)' },
    ],
    [
      '1 NOTE Had|2 sons and|0 daughters|1 OCCU Carter',
      { notes: 'Had\n2 sons and\n0 daughters', occupation: 'Carter' },
    ],
    ['1 NOTE huw@@bala.cymru|with no CONT\u0007', { notes: 'huw@bala.cymru\nwith no CONT' }],
  ])('given as %s are %j', async (lines, facts) => {
    const [person] = (await tree(someone('Huw', lines))).people;
    for (const [name, value] of Object.entries(facts)) expect(person[name]).toBe(value);
  });

  test('have the occupation in its PLAC in Family Tree Maker', async () => {
    expect((await tree('1 SOUR FTW', someone('Huw', '1 OCCU|2 PLAC Carter'))).people[0].occupation).toBe(
      'Carter',
    );
  });

  test('stop copying a shared note at ten times the size of the file, and say so', async () => {
    const readers = Array.from({ length: 40 }, (_, i) => someone(`P${i}`, '1 NOTE @N@'));
    const { people, linesOf } = await tree(...readers, `0 @N@ NOTE ${'x'.repeat(100_000)}`);
    expect([people.filter(({ notes }) => notes).length, linesOf('longNote').length]).toEqual([20, 20]);
  });
});

test('the report counts everything that is left out', async () => {
  const { report } = await tree(
    someone(
      'Huw',
      '1 BIRT|2 DATE 1990|2 SOUR @S@|1 BIRT|2 DATE 1991|1 OCCU Carter|2 DATE 2010|1 RELI A|1 _UID 1',
    ),
    someone(
      'Mair',
      '1 BIRT|2 PLAC Bala|3 MAP|4 LATI N52|1 DEAT At sea|2 DATE 2020|2 PLAC Bala|2 NOTE Sudden|2 CAUS|1 RELI B|1 NOTE @lost@',
    ),
    family('1 MARR|2 DATE 1 MAY 2015|1 NOTE Eloped'),
    '0 @S@ SOUR|1 TITL Register|0 @N@ NOTE Unused',
  );
  expect(report.notes.flatMap(({ lines }) => lines.map(({ text }) => text))).toEqual([
    'BIRT.SOUR',
    'BIRT',
    'OCCU.DATE',
    'RELI, and 1 more like it',
    'BIRT.PLAC.MAP',
    'DEAT (description)',
    'DEAT.PLAC',
    'DEAT.NOTE',
    'MARR.DATE (day and month)',
    'NOTE, and 1 more like it',
    'SOUR',
    'NOTE @lost@',
  ]);
});
