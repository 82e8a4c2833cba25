import { describe, expect, test } from 'vitest';
import { imported } from '../../testing/files.ts';

const sheet = (lines, options = {}) => imported(lines.join('\n'), options);

describe('a census', () => {
  test("in FreeCEN's newer layout keeps its households apart, in the enumerator's order", async () => {
    const { homes, parents, couples, report, people } = await sheet(
      [
        'civil_parish,schedule_number,uninhabited_flag,house_number,house_or_street_name,surname,forenames,relationship,sex,age',
        'Llangraff,1,,,Penrhyn Red Lion Inn,REES,Huw,Head,M,40',
        ',,,,,REES,Mair,Wife,F,38',
        ',,,,,REES,Non,Daur,F,3m',
        ',,,,,PUGH,Cai,Servnt,M,15',
        ',2,,,Penrhyn,REES,Efa,Head,F,70',
        ',0.0,u,,-,,,,,',
        ',0.0,u,,-,,,,,',
        ',3,,,Penrhyn,REES,Iolo,Head,M,30',
        ',4,,,Hafod Farm,BOWEN,Alun,Head,M,50',
      ],
      { year: 1861 },
    );
    expect(homes).toEqual([
      ['Red Lion Inn, Penrhyn', 'Huw', 'Mair', 'Non', 'Cai'],
      ['Rees household, Penrhyn', 'Efa'],
      ['Empty house, Penrhyn'],
      ['Empty house (2), Penrhyn'],
      ['Rees household (2), Penrhyn', 'Iolo'],
      ['Hafod Farm, Llangraff', 'Alun'],
    ]);
    expect([couples, parents]).toEqual([['Huw and Mair'], { Non: ['Huw', 'Mair'] }]);
    expect(people.slice(0, 3).map(({ birthYear }) => birthYear)).toEqual([1821, 1823, 1861]);
    expect(report).toMatchObject({ name: 'Llangraff', counts: { dead: 0 } });
  });

  test("in FreeCEN's older layout has a title and a row of width masks", async () => {
    const { homes, report, linesOf } = await sheet([
      'rg124567,Bala,,,,,,,,,',
      'Civil Parish,Schd,House,Address,X,Surname,Forenames,X,Rel.,Sex,Age',
      'abcdefghijklmnopqrst,###a,####a,abcdefghijklmnopqrstuvwxyzabcd,X,abcdefghij,abcdefghij,X,abcdef,S,###a',
      'Llangraff,1,12a,High Street,,REES,Huw,,Head,M,41y',
      'Llangraff,,,,,REES,Cai,x,Son,M,8m',
      ',2,13,"High Street, ""Y Llew""",,PUGH,Efa,,Head,F,60',
      ',3,,,n,,,,,,',
      ',0,,Mill Cottage,u,,,,,,',
      ',4,,Mill Cottage,,BOWEN,Alun,,Head,M,50',
    ]);
    expect(homes).toEqual([
      ['12a High Street', 'Huw', 'Cai'],
      ['Y Llew, 13 High Street', 'Efa'],
      ['Mill Cottage, Llangraff'],
      ['Mill Cottage (2), Llangraff', 'Alun'],
    ]);
    expect(['titleRow', 'notAPerson', 'agesWithoutYear'].map(linesOf)).toEqual([[1], [3, 7], [4, 5, 6, 9]]);
    expect(report.suggestedYear).toBe(1891);
  });

  test('from America has dwellings with more than one family, and dashes for surnames', async () => {
    const { homes, names, parents } = await sheet([
      'Line,Street,House No.,Dwelling #,Family #,Name,Relation to Head of House,Gender',
      '1,Elm St,314.5,1,1,"Rees, Hugh",Self (Head),Male',
      '2,,,,,---- Kay,Son,Male',
      '3,,,,2,Eva van der Berg,Head,Female',
      '4,,,,,"——, Nora",Dau.,Female',
      '5,,316,2,3,BOWEN Alan,Head,Male',
    ]);
    expect(homes).toEqual([
      ['314.5 Elm St', 'Hugh', 'Kay', 'Eva', 'Nora'],
      ['316 Elm St', 'Alan'],
    ]);
    expect(names).toEqual([
      'Hugh /Rees/',
      'Kay /Rees/',
      'Eva /van der Berg/',
      'Nora /van der Berg/',
      'Alan /Bowen/',
    ]);
    expect(parents).toEqual({ Kay: ['Hugh'], Nora: ['Eva'] });
  });

  test('that was sorted by name still has its households', async () => {
    const { homes, parents } = await sheet([
      'Schedule,Address,Name,Rel',
      '1,Mill Lane,Cai Rees,Son',
      '2,Mill Lane,Efa Pugh,Head',
      '1,Mill Lane,Huw Rees,Head',
    ]);
    expect(homes.map((home) => home.slice(1))).toEqual([['Cai', 'Huw'], ['Efa']]);
    expect(parents).toEqual({ Cai: ['Huw'] });
  });
});

describe('a sheet as people save it', () => {
  test.each([',', ';', '\t', '|'])(
    'may be split by %j, with a title, gaps and a total',
    async (separator) => {
      const rows = [
        'ADDRESS,first name,Last_Name',
        '1 Mill Lane,Huw,Rees',
        ',,',
        '-,-,-',
        'ADDRESS,first name,Last_Name',
        ',Mair,Rees',
        'Total,2,',
      ];
      const { homes, linesOf } = await sheet([
        'Llangraff, 1881',
        '',
        ...rows.map((row) => row.replaceAll(',', separator)),
      ]);
      expect(homes).toEqual([['1 Mill Lane', 'Huw', 'Mair']]);
      expect([linesOf('notAPerson'), linesOf('sameHouse')]).toEqual([[6, 7, 9], [8]]);
    },
  );

  test.each(['"', '""""', "''", 'do', 'Do.', 'ditto', '〃', '”'])('may write ditto as %s', async (mark) => {
    const rows = [
      '1,Mill Lane,Rees,Huw',
      `${mark},${mark},${mark},Mair`,
      `2,${mark},Pugh,Efa`,
      `,,${mark},Cai`,
    ];
    const { homes, names } = await sheet(['No,Street,Surname,Forename', ...rows]);
    expect(homes).toEqual([
      ['1 Mill Lane', 'Huw', 'Mair'],
      ['2 Mill Lane', 'Efa', 'Cai'],
    ]);
    expect(names).toEqual(['Huw /Rees/', 'Mair /Rees/', 'Efa /Pugh/', 'Cai /Pugh/']);
  });

  test('may ditto the street alone, and may have a family called Do', async () => {
    const { homes, names } = await sheet([
      'Address,Surname,Forename',
      '1 Mill Lane,Rees,Huw',
      '2 ",Do,Linh',
      '3 do,do,Mai',
    ]);
    expect(homes.map(([home]) => home)).toEqual(['1 Mill Lane', '2 Mill Lane', '3 Mill Lane']);
    expect(names).toEqual(['Huw /Rees/', 'Linh /Do/', 'Mai /Do/']);
  });

  test('may ditto part of a name or a place, and each word of a street', async () => {
    const { homes, names, people } = await sheet([
      'Address;Name;Where born',
      '1 Mill Lane;Huw Rees;Merioneth, Bala',
      ';Mair Do;Do Do',
      '2 Do Do;Cai Pugh;Do, Corwen',
    ]);
    expect([homes[1], names[1]]).toEqual([['2 Mill Lane', 'Cai'], 'Mair /Rees/']);
    expect(people.slice(1).map(({ birthplace }) => birthplace)).toEqual([
      'Merioneth, Bala',
      'Merioneth, Corwen',
    ]);
  });

  test.each(['Page 2', 'Source: RG11', 'Transcribed by Ann Lee'])('has no person called %j', async (row) => {
    const { names, linesOf } = await sheet(['Name,Age', 'Huw Rees,40', row]);
    expect([names, linesOf('notAPerson')]).toEqual([['Huw /Rees/'], [3]]);
  });

  test('loses nobody between two bare ditto marks', async () => {
    const { names } = await sheet(['Surname,Forename', 'Rees,Huw', '",Mair', '",Cai']);
    expect(names).toEqual(['Huw /Rees/', 'Mair /Rees/', 'Cai /Rees/']);
  });

  test('is refused, by line, if a quote would swallow the rows below', async () => {
    await expect(sheet(['Surname,Forename', '"Rees,Huw', 'Pugh,Efa'])).rejects.toThrow(
      'Line 2 has a quotation mark',
    );
  });

  test('keeps people whose names are missing, and counts lines through a cell of two', async () => {
    const { names, linesOf } = await sheet([
      'Surname,Forename,Rel,Notes',
      'Rees,Huw,Head,"a\nb"',
      ',Mair,Wife,',
      'Rees,-,Son,',
      ',,Lodger,',
    ]);
    expect(names).toEqual(['Huw /Rees/', 'Mair /Rees/', 'Unknown /Rees/', 'Unknown']);
    expect([linesOf('sharedSurname'), linesOf('missingName')]).toEqual([[4], [5, 6]]);
  });

  test('has an empty house where it says so in place of a name', async () => {
    const { homes } = await sheet(['Address,Name', '1 Mill Lane,(Uninhabited)', '2 Mill Lane,Huw Rees']);
    expect(homes).toEqual([['1 Mill Lane'], ['2 Mill Lane', 'Huw']]);
  });

  test.each([
    ['41y', 1840],
    ['41 yrs', 1840],
    ['3m', 1881],
    ['18 mo', 1880],
    ['2 wks', 1881],
    ['3/12', 1881],
    ['1 11/12', 1880],
    ['2½', 1879],
    ['under 1', 1881],
    ['999', undefined],
    ['full age', undefined],
  ])('may give an age as %s', async (age, birthYear) => {
    const { people, linesOf } = await sheet(['Name,Age', `Huw Rees,${age}`], { year: 1881 });
    expect([people[0].birthYear, linesOf('unreadAge')]).toEqual([birthYear, birthYear ? [] : [2]]);
  });
});

describe('a relationship to the head', () => {
  const household = (...rows) => sheet(['Name,Rel,Age', 'Huw Rees,Head,50', ...rows]);

  test.each(['Son', 'DAU', 'Daur.', 'daughter', 'Dtr', 'Son of head', 'Merch'])(
    'of %s makes a child',
    async (word) => {
      expect((await household(`Non Rees,${word},5`)).parents).toEqual({ Non: ['Huw'] });
    },
  );

  test.each(['Son in law', 'Stepson', 'Grndau', 'daughterlaw', "Wife's son", "Son's wife", 'Mother', 'Saur'])(
    'of %s makes no link',
    async (word) => {
      const { parents, couples, linesOf } = await household(`Non Rees,${word},20`);
      expect([parents, couples]).toEqual([{}, []]);
      expect([...linesOf('otherRelation'), ...linesOf('unreadRelation')]).toEqual([3]);
    },
  );

  test('does not make a young wife the mother of a grown son', async () => {
    const { parents } = await household('Mair Rees,Wf,28', 'Cai Rees,Son,20', 'Non Rees,Dau,2');
    expect(parents).toEqual({ Cai: ['Huw'], Non: ['Huw', 'Mair'] });
  });

  test('does not give the head a second wife', async () => {
    const { couples, linesOf } = await household('Mair Rees,Wife,48', 'Efa Pugh,Wife,28');
    expect([couples, linesOf('secondSpouse')]).toEqual([['Huw and Mair'], [4]]);
  });
});

describe('columns that are unclear', () => {
  const rows = ['No,Name,Surname,Last name', '7,Huw,Rees,Rhys'];

  test('are all named, with what each could be', async () => {
    const error = await sheet(rows).catch((thrown) => thrown);
    expect(error.ambiguities).toMatchObject([
      { positions: [1], candidates: ['house-number', 'household'] },
      { positions: [3, 4], candidates: ['surname'] },
    ]);
    expect(error.columns[1]).toEqual({ position: 2, header: 'Name', field: 'forenames', samples: ['Huw'] });
  });

  test('can be mapped by header or by position', async () => {
    const { names, homes } = await sheet(rows, { columns: { no: 'house-number', 4: 'surname' } });
    expect([names, homes]).toEqual([['Huw /Rhys/'], [['7 Test', 'Huw']]]);
  });

  test('can be mapped in a file with no header', async () => {
    const { names } = await sheet(['Huw,Rees', 'Efa,Pugh'], {
      headerLine: 0,
      columns: { 1: 'forenames', 2: 'surname' },
    });
    expect(names).toEqual(['Huw /Rees/', 'Efa /Pugh/']);
  });

  test.each([
    [{ Nickname: 'forenames' }, 'There is no column "Nickname"'],
    [{ No: 'door' }, '"door" is not a field'],
  ])('cannot be mapped as %j', async (columns, message) => {
    await expect(sheet(rows, { columns })).rejects.toThrow(message);
  });
});
