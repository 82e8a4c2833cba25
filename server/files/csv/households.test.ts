import { describe, expect, test } from 'vitest';
import { imported, importedFixture } from '../../testing/files.ts';

const sheet = (lines, options = {}) => imported(lines.join('\n'), options);

const residents = ({ homes }) => homes.map((home) => home.slice(1));

describe('a wife or child', () => {
  const household = (...rows) => sheet(['Name,Rel,Sex,Age,Condition', ...rows]);

  test('is not taken for the wife of a woman whose son is in the row above', async () => {
    const { couples, parents, linesOf } = await importedFixture('sons-wife.csv', { year: 1881 });
    expect([couples, parents, linesOf('rowAbove')]).toEqual([['Enoch and Leah'], { Enoch: ['Ann'] }, [4]]);
  });

  test.each([
    ['has a wife', ['Huw Rees,Head,M,60', 'Mair Rees,Wife,F,58', 'Cai Rees,Son,M,30', 'Efa Rees,Wife,F,28']],
    ['is a widower', ['Huw Rees,Head,M,,Wid', 'Cai Rees,Son,M', 'Efa Rees,Wife,F']],
    ['is much older', ['Huw Rees,Head,M,66', 'Cai Rees,Son,M,35', 'Efa Rees,Wife,F,31']],
    ['has another name', ['Huw Rees,Head,M,30', 'Cai Pugh,Lodger,M,50', 'Efa Pugh,Wife,F,30']],
    ['is not meant by "his"', ['Huw Rees,Head,M,30', 'Cai Rees,Brother,M,50', 'Efa Rees,His wife,F,30']],
    ['is not a son', ['Huw Rees,Head,M,60', 'Cai Rees,Son,M,30', "Efa Rees,Son's wife,F,50"]],
    ['is not listed', ['Cai Rees,Husband,M,30', 'Efa Rees,Wife,F,30']],
  ])('is of the row above if the head %s', async (_, rows) => {
    const { couples } = await household(...rows);
    expect(couples.filter((couple) => couple.includes('Efa'))).toEqual([expect.stringContaining('Cai')]);
  });

  test.each(['Cai Rees,Son,M,9', 'Cai Rees,Son,M,20', 'Cai Rees,Son,M,40,U', 'Cai Pugh,Lodger,M,45'])(
    "is still the head's below %s",
    async (row) => {
      const { couples } = await household('Huw Rees,Head,M,50', row, 'Efa Rees,Wife,F,45');
      expect(couples).toEqual(['Huw and Efa']);
    },
  );

  test("may be a lodger's, or only one of a couple's", async () => {
    const { parents } = await household(
      'Huw Rees,Head,M,50',
      'Mair Rees,Wife,F,45',
      'Iolo Rees,His son,M,20',
      "Non Bowen,Wife's daughter,F,18",
      'Cai Pugh,Lodger,M,30',
      'Efa Pugh,Wife,F,28',
      'Nia Pugh,Daughter,F,2',
      'Alun Rees,Son,M,8',
    );
    expect(parents).toEqual({ Iolo: ['Huw'], Non: ['Mair'], Nia: ['Cai', 'Efa'], Alun: ['Huw', 'Mair'] });
  });

  test.each([
    ...[
      'Step-son',
      'Step son',
      'StpSon',
      'S/Dau',
      'Son (step)',
      'Son, step',
      'Foster son',
      'Llysfab',
      'Stedsøn',
    ],
    ...['Stesønn', 'Styvdotter', 'Stiefsohn', 'Stiefdochter', 'Beau-fils', 'Sonson', 'Partner', 'Fiancée'],
    ...['Unmarried partner', 'Common-law wife', 'Man'],
  ])('is not made of %s', async (word) => {
    const { parents, couples, linesOf } = await household('Huw Rees,Head,M,50', `Non Rees,"${word}",,20`);
    expect([parents, couples, linesOf('otherRelation')]).toEqual([{}, [], [3]]);
  });

  test.each([
    ['Married', 'Wife,F,40,M', [undefined]],
    ['', 'Wife,F,40,Separated', [undefined]],
    ['', 'Wife,F,40,Divorced', ['divorce']],
    ['Div', 'Wife,F,40', ['divorce']],
    ['', 'Ex-wife,F,40', ['divorce']],
    ['', 'Wife (divorced),F,40', ['divorce']],
    ['', 'Spouse - not married,F,40', []],
    ['', 'Wife,F,40,Engaged', []],
    ['', 'Spouse,F,40,Partner', []],
    ['Never married', 'Wife,F,40', []],
  ])('of a head who is %j, given as %s, makes the marriages %j', async (condition, row, endings) => {
    const { records } = await household(`Huw Rees,Head,M,50,${condition}`, `Efa Rees,${row}`);
    expect(records.marriages.map(({ endedBy }) => endedBy)).toEqual(endings);
  });
});

test('a couple have the year of their wedding, and a birth after the census is reported', async () => {
  const rows = ['Name,Rel,Born,Year of marriage', 'Huw Rees,Head,1850,1872', 'Efa Rees,Wife,1952,'];
  const { records, linesOf } = await sheet(rows, { year: 1881 });
  expect(records.marriages).toEqual([{ spouses: [1, 2], year: 1872 }]);
  expect([linesOf('inFuture'), linesOf('weddingOutOfOrder')]).toEqual([[3], [3]]);
});

describe('a head with no relationship', () => {
  test('starts a household in a sheet that numbers none', async () => {
    const result = await importedFixture('blank-head.csv', { year: 1881 });
    expect(residents(result)).toEqual([
      ['Levi', 'Cora', 'Otis'],
      ['Noah', 'Ida'],
    ]);
    expect([result.couples, result.parents]).toEqual([
      ['Levi and Cora', 'Noah and Ida'],
      { Otis: ['Levi', 'Cora'] },
    ]);
  });

  test('is the first row of a numbered household, and no other blank row', async () => {
    const result = await sheet([
      'Schedule,Name,Rel',
      '1,Huw Rees,',
      ',Cai Pugh,',
      ',Non Rees,Dau',
      '2,Alun Bowen,Farmer',
      ',Efa Bowen,Wife',
    ]);
    expect(residents(result)).toEqual([
      ['Huw', 'Cai', 'Non'],
      ['Alun', 'Efa'],
    ]);
    expect([result.parents, result.couples]).toEqual([{ Non: ['Huw'] }, ['Alun and Efa']]);
  });
});

test('a sheet that starts with a father has him as a head, and a mother as his wife', async () => {
  const rows = [
    'Huw Rees,Father',
    'Mair Rees,Mother',
    'Cai Rees,Son',
    'Efa Pugh,Mother',
    'Non Pugh,Daughter',
  ];
  const result = await sheet(['Name,Relation', ...rows]);
  expect([residents(result).length, result.couples]).toEqual([2, ['Huw and Mair']]);
  expect(result.parents).toEqual({ Cai: ['Huw', 'Mair'], Non: ['Efa'] });
});

test.each([1, 2])('a %i under "Inhabited" starts a house, if nothing else numbers them', async (mark) => {
  const result = await sheet([
    'Place,Houses Inhabited,Name',
    'Bala,1,Huw Rees',
    ',,Efa Pugh',
    `,${mark},Cai Rees`,
  ]);
  expect(residents(result)).toEqual([['Huw', 'Efa'], ['Cai']]);
});

describe('numbers that start again', () => {
  test('in another district are other houses', async () => {
    const result = await importedFixture('numbers-restart.csv', { year: 1881 });
    expect(residents(result)).toEqual([['Hugh', 'Jane'], ['Ann'], ['Owen', 'Ellen']]);
  });

  test.each(['Dwelling', 'House number'])(
    'under %s are other houses, with no column to say so',
    async (header) => {
      const rows = ['1,Huw Rees', '2,Efa Pugh', '1,Cai Rees', '2,Non Bowen', '3,Iolo Parry'];
      const result = await sheet([`${header},Name`, ...rows]);
      expect([result.homes.length, result.linesOf('numbersRestart')]).toEqual([5, [4]]);
    },
  );

  test.each(['Township', 'County', 'Ward', 'Village', 'Townland', 'DED'])(
    'in the next %s are too',
    async (area) => {
      const rows = ['Bala,Ucha,1,Huw Rees', ',,1,Mair Rees', ',Isa,1,Cai Rees'];
      const result = await sheet([`Parish,${area},House,Name`, ...rows]);
      expect(residents(result)).toEqual([['Huw', 'Mair'], ['Cai']]);
    },
  );
});

describe('an address', () => {
  test.each([
    ['Address', 'Bala, Merionethshire'],
    ['Address', 'Springfield, Sangamon, Illinois'],
    ['Address', 'Kent'],
    ['Address', 'Ward 3'],
    ['Address', 'Corwen'],
    ['Residence', 'Bala'],
  ])('under %s is no house if it is %s', async (header, place) => {
    const rows = ['Huw Rees', 'Efa Pugh'].map((name) => `${name};${place};Corwen`);
    const { homes, linesOf } = await sheet([`Name;${header};Birthplace`, ...rows]);
    expect([homes, linesOf('noStreet')]).toEqual([[], [2]]);
  });

  test('that is a town still has a house for each head', async () => {
    const rows = ['Huw Rees;Head;Bala, Wales', 'Efa Pugh;Head;Bala, Wales'];
    const { homes } = await sheet(['Name;Rel;Address', ...rows]);
    expect(homes).toEqual([
      ['Rees household, Bala', 'Huw'],
      ['Pugh household, Bala', 'Efa'],
    ]);
  });

  test.each([
    ['Address', 'Lindenweg 14', '14 Lindenweg'],
    ['Address', '"Hafod\n7 Well Street\nBala"', 'Hafod, 7 Well Street'],
    ['Address', 'Well Street, 7', '7 Well Street'],
    ['Address 1;Address 2', 'Hafod;7 Well Street', 'Hafod, 7 Well Street'],
    ['Straße;Hausnr.', 'Lindenweg;14', '14 Lindenweg'],
    ['Parish;Village;Address', 'Bala;Llanfor;7 Well Street', '7 Well Street'],
    ['Residence', 'Hafod Farm, Bala', 'Hafod Farm, Bala'],
  ])('under %s may be %j', async (header, cells, address) => {
    expect((await sheet([`Name;${header}`, `Huw Rees;${cells}`])).homes).toEqual([[address, 'Huw']]);
  });
});

test.each([
  ['an option', 'Name,Address', '', { year: 1881 }],
  ['a column', 'Name,Address,Census year', ',1881', {}],
])(
  'the year of the census, from %s, is the present and dates each home',
  async (_, header, cell, options) => {
    const { records, people } = await sheet([header, `Huw Rees,1 Mill Lane${cell}`], options);
    expect([records.presentYear, people[0].homes]).toEqual([1881, [{ house: 1, fromYear: 1881 }]]);
  },
);

test('a head with no household number takes that of the family below', async () => {
  const result = await sheet([
    'Schedule,Name,Rel,Age',
    '1,Ifan Puw,Head,70',
    ',Huw Rees,Head,40',
    ',Mair Rees,Wife,38',
    '2,Non Rees,Daughter,8',
    ',Cai Bevan,Head,50',
    '3,Efa Owen,Wife,30',
  ]);
  expect(residents(result)).toEqual([['Ifan'], ['Huw', 'Mair', 'Non', 'Cai'], ['Efa']]);
  expect([result.parents, result.linesOf('numberBelow')]).toEqual([{ Non: ['Huw', 'Mair'] }, [3]]);
});

test('a well-known town alone is no house, but a house may be named after one', async () => {
  const result = await sheet([
    'Name,Address',
    'Ifan Puw,London',
    'Huw Rees,Caerdydd',
    'Efa Owen,London House',
  ]);
  expect([residents(result), result.linesOf('noStreet')]).toEqual([[['Efa']], [2, 3]]);
});
