import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { imported, importedFixture } from '../../testing/files.ts';
import { address } from '../../village/names.ts';

/** Each record is written on one line, with bars for its line ends. The first record is on line 2. */
const file = (...records) => ['0 HEAD', ...records, '0 TRLR'].join('|').replaceAll('|', '\n');
const tree = (...records) => imported(file(...records), { year: 2025 });
const someone = (name, ...facts) => [`0 @${name}@ INDI|1 NAME ${name}`, ...facts].join('|');
const family = (...facts) => ['0 @F@ FAM|1 HUSB @Huw@|1 WIFE @Mair@', ...facts].join('|');
const couple = [someone('Huw'), someone('Mair')];
const at = (date, place, tag = 'RESI') => `1 ${tag}${date && `|2 DATE ${date}`}|2 PLAC ${place}`;

/** "2 Mill Lane 1851-1881", for each of a person's homes. A star marks their residence. */
function history({ records: { houses, streets, people } }, index = 0) {
  const { residence, homes = residence ? [{ house: residence }] : [] } = people[index];
  return homes.map(({ house, fromYear = '', toYear = '' }) => {
    const { number = null, name = null, street } = houses[house - 1];
    return `${address({ number, name }, streets[street - 1].name)} ${fromYear}-${toYear}${house === residence ? '*' : ''}`;
  });
}

describe('an address', () => {
  test('is a house in addresses.ged only where it names one', async () => {
    const { homes, records, linesOf } = await importedFixture('addresses.ged');
    expect(homes).toEqual([
      ['7 Well Street', 'Cora'],
      ['14 Lindenweg', 'Dirk'],
      ['9 Well Street', 'Eve'],
    ]);
    expect([records.streets.length, linesOf('noStreet')]).toEqual([2, [10, 16]]);
  });

  test.each([
    ['2 PLAC 12 Oak Street, Chicago, Illinois, USA', '12 Oak Street', 'Chicago'],
    ['2 PLAC Chicago, 12 Oak Street', '12 Oak Street', 'Chicago'],
    ['2 PLAC 1420 Elm, Dayton, Ohio', '1420 Elm', 'Dayton'],
    ['2 PLAC [12 rue Mercière] - Lyon,69002,Rhône,France', '12 rue Mercière', 'Lyon'],
    ['2 PLAC Hafod Farm, Bala, Wales', 'Hafod Farm, Bala', 'Bala'],
    ['2 PLAC Amsterdam, Keizersgracht 12', '12 Keizersgracht', 'Amsterdam'],
    ['2 ADDR|3 ADR1 12 Oak Street, Chicago', '12 Oak Street', 'Chicago'],
    ['2 ADDR|3 ADR1 123 Main St|3 ADR2 Apt 4B|3 CITY Dayton|3 STAE OH', 'Apt 4B, 123 Main St', 'Dayton'],
    ['2 ADDR|3 ADR1 Hafod|3 ADR2 3 Heol Tegid|3 CITY Bala', 'Hafod, 3 Heol Tegid', 'Bala'],
    ['2 ADDR 3 Heol Tegid|3 CONT Bala|3 ADR1 3 Heol Tegid|3 ADR2 Bala', '3 Heol Tegid', 'Bala'],
    ['2 ADDR 123 Main St Apt 4|3 CONT Dayton OH 45402-1234', 'Apt 4, 123 Main St', 'Dayton'],
    ['2 ADDR 123 N. Main St. Dayton, Ohio', '123 N. Main St.', 'Dayton'],
    ['2 ADDR 45 5th Avenue, New York, NY 10003', '45 5th Avenue', 'New York'],
    ['2 ADDR Flat 2 12 High Street Ruthin LL15 1AA', 'Flat 2, 12 High Street', 'Ruthin'],
    ['2 ADDR 12 - 14 High Street, LL15 1AA, Ruthin', '12-14 High Street', 'Ruthin'],
    ['2 ADDR 1 Rose Cottages, Mill Lane, Bala', '1 Rose Cottages, Mill Lane', 'Bala'],
    ['2 ADDR Huw Rees|3 CONT 3 Heol Tegid|3 CONT Bala', '3 Heol Tegid', 'Bala'],
    ['2 ADDR c/o Mrs Puw|3 CONT 3 Heol Tegid|3 CONT Bala', '3 Heol Tegid', 'Bala'],
    ['2 ADDR Tŷ Gwyn|3 CONT 3 Heol Tegid|3 CONT Bala', 'Tŷ Gwyn, 3 Heol Tegid', 'Bala'],
    ['2 ADDR Well Street|3 CONT 7|3 CONT Ruthin', '7 Well Street', 'Ruthin'],
    ['2 ADDR 12a Heol Tegid|2 PLAC Bala', '12a Heol Tegid', 'Bala'],
    ['2 ADDR 7|2 PLAC Well Street, Ruthin', '7 Well Street', 'Ruthin'],
    ['2 ADDR Gorwel, Bryn Tegid|2 PLAC Bala', 'Gorwel, Bryn Tegid', 'Bala'],
    ['2 ADDR Tŷ Gwyn, Bryn Tegid|2 PLAC Bala', 'Tŷ Gwyn, Bryn Tegid', 'Bala'],
    ['2 ADDR Hafod|3 CITY Bala', 'Hafod, Bala', 'Bala'],
    ['2 ADDR Rose Cottage, Bala', 'Rose Cottage, Bala', 'Bala'],
    ['2 ADDR Flat 3, Rose House, Bala', 'Flat 3, Rose House, Bala', 'Bala'],
    ['2 ADDR Glan Aber|3 CONT Llanfor|3 CONT LL23 7DU', 'Glan Aber, Llanfor', 'Llanfor'],
    ['2 ADDR No. 5 Court, Mill Street, Leeds', 'No. 5 Court, Mill Street', 'Leeds'],
    ['2 ADDR Back of 12 High St, Bala', 'Back, 12 High St', 'Bala'],
    ['2 ADDR 12 Oak St Dayton OH 45402', '12 Oak St', 'Dayton'],
    ['2 ADDR Hauptstr.5|3 CONT 29221 Celle', '5 Hauptstr.', 'Celle'],
    ['2 ADDR Am Markt 3 b, D-29221 Celle', '3b Am Markt', 'Celle'],
    ['2 ADDR Haus Nr. 14|2 PLAC Eschede', '14 Eschede', 'Eschede'],
    ['2 ADDR Brink 3|3 CONT 7411 BT Deventer', '3 Brink', 'Deventer'],
    ['2 ADDR Nørregade 12, 2. tv, 8000 Aarhus', '2. tv, 12 Nørregade', 'Aarhus'],
    ['2 ADDR Storgatan 5B|3 CONT 114 55 Stockholm', '5B Storgatan', 'Stockholm'],
    ['2 ADDR Karl Johans gate 22, 0159 Oslo', '22 Karl Johans gate', 'Oslo'],
    ['2 PLAC Østergård, Vejle', 'Østergård, Vejle', 'Vejle'],
    ['2 ADDR 12 bis, rue de la Paix|3 CONT 75002 Paris', '12bis rue de la Paix', 'Paris'],
    ['2 ADDR Via Roma, 12, Bardi', '12 Via Roma', 'Bardi'],
    ['2 ADDR Calle Mayor, 5, 2º B, Soria', '2º B, 5 Calle Mayor', 'Soria'],
    ['2 ADDR Rua Augusta, nº 120, Lisboa', '120 Rua Augusta', 'Lisboa'],
    ['2 ADDR Kossuth utca 12.|3 CITY Eger', '12 Kossuth utca', 'Eger'],
    ['2 ADDR ул. Ленина, д. 5, кв. 3|3 CITY Тула', 'кв. 3, 5 ул. Ленина', 'Тула'],
    ['2 ADDR 2e Jan Steenstraat 14, Amsterdam', '14 2e Jan Steenstraat', 'Amsterdam'],
    ['2 ADDR Ifan Puw|3 CONT 3 Heol Tegid|3 CONT Bala|3 _NAME Ifan Puw', '3 Heol Tegid', 'Bala'],
    ['2 ADDR The Puw family|3 CONT 3 Heol Tegid|3 CONT Bala', '3 Heol Tegid', 'Bala'],
    ['2 PLAC Lyon,69002,Rhône,Rhône-Alpes,FRANCE,12 rue Mercière', '12 rue Mercière', 'Lyon'],
    [' Lived with 2 sons at 12 Oak Street|2 PLAC Chicago', '12 Oak Street', 'Chicago'],
    [' 12, Oak Street|2 PLAC Chicago', '12 Oak Street', 'Chicago'],
    [' Lived at 12 Oak Street|2 PLAC Chicago', '12 Oak Street', 'Chicago'],
    [' Age: 5; Street Address: 12 Oak Street|2 PLAC Chicago', '12 Oak Street', 'Chicago'],
  ])('given as %s is %s, in %s', async (lines, home, town) => {
    const { homes, records } = await tree(`0 @I@ INDI|1 NAME Huw /Rees/|1 RESI${lines.replace(/^2/, '|2')}`);
    expect([homes, records.name]).toEqual([[[home, 'Huw']], town]);
  });

  test.each([
    ' Age: 5|2 PLAC Oak Park Ward 6, Illinois',
    ' 3 children|2 PLAC Bala',
    ' 1900 US Census|2 PLAC Dayton, Ohio',
    ...[
      ...[
        'Wales',
        'Mill Hill, London',
        'Cottage Grove, Oregon',
        'Red Lodge, Montana',
        'Hall County, Georgia',
      ],
      ...[
        'Harrogate, Yorkshire',
        'Chester le Street, Durham',
        'Federal Way, Washington',
        'Broadway, Worcestershire',
      ],
      ...[
        '29221 Celle, Niedersachsen',
        '8000 Aarhus, Jylland, Danmark',
        '114 55 Stockholm',
        '69002, Lyon, France',
      ],
      ...[
        'Lyon, 69, Rhône, France',
        'Dublin 4, Ireland',
        'Paris 14, Seine',
        'Chicago 12, Illinois',
        'Dayton, OH 45402',
      ],
      ...[
        'District 12, Knox, Tennessee',
        'Subdivision 7, Knox, Tennessee',
        'Manor, Travis, Texas',
        '5 miles north of Dayton, Ohio',
      ],
    ].flatMap((place) => [`|2 PLAC ${place}`, `|2 ADDR ${place}`]),
    '|2 ADDR PO Box 12|3 CITY Dayton',
    '|2 ADDR Unknown|2 PLAC Bala',
    '|2 ADDR BRECON|3 CITY Brecon',
    '|2 ADDR Brecon|2 PLAC Powys, Wales',
    '|2 ADDR Deutschland|2 PLAC Celle',
    '|2 ADDR|3 ADR1 Brecon|3 ADR2 Powys|3 CTRY Wales',
  ])('given as RESI%s is no house, and is reported', async (lines) => {
    const { homes, linesOf } = await tree(someone('Huw', `1 RESI${lines}`));
    expect([homes, linesOf('noStreet')]).toEqual([[], [4]]);
  });

  test('that could be a hamlet is reported as taken for a house', async () => {
    expect((await tree(someone('Huw', '1 RESI|2 ADDR Hafod|3 CITY Bala'))).linesOf('presumedHouse')).toEqual([
      4,
    ]);
  });

  test.each([
    ['1 High Street, Bala', '1 HIGH ST., Bala LL23 7AB', ['1 High Street']],
    ['Hauptstraße 5, Celle', 'Hauptstr. 5, 29221 Celle, Deutschland', ['5 Hauptstraße']],
    ['1 North Elm Drive, Dayton, Ohio', '1 N Elm Dr, Dayton, OH', ['1 North Elm Drive']],
    ['1 High Street, Bala', '1 High Street, Mold', ['1 High Street, Bala', '1 High Street, Mold']],
    ['1 Elm St, Salem, Ohio', '1 Elm St, Salem, OR', ['1 Elm St, Salem, Ohio', '1 Elm St, Salem, Oregon']],
  ])('given as %s and as %s makes %j', async (one, other, houses) => {
    const { homes } = await tree(someone('Huw', at('', one)), someone('Mair', at('', other)));
    expect(homes.map(([house]) => house)).toEqual(houses);
  });

  test("may be the family's, and in a street with no numbers is shared only by relatives", async () => {
    const { homes } = await tree(
      ...couple,
      someone('Non', '1 RESI|2 ADDR Mill Lane'),
      family('1 RESI|2 ADDR Mill Lane'),
    );
    expect(homes).toEqual([
      ['Huw household, Mill Lane', 'Huw', 'Mair'],
      ['Non household, Mill Lane', 'Non'],
    ]);
  });

  test('with no number is shared by a child with their parents until the child marries', async () => {
    const village = await tree(
      someone('Huw', at(1951, 'Mill Lane')),
      someone('Mair'),
      someone('Non', at(1951, 'Mill Lane'), at(1971, 'Mill Lane')),
      someone('Cai', at(1971, 'Mill Lane')),
      family('1 CHIL @Non@'),
      '0 @G@ FAM|1 HUSB @Cai@|1 WIFE @Non@|1 MARR|2 DATE 1965',
    );
    expect(history(village, 2)).toEqual([
      'Huw household, Mill Lane 1951-1971',
      'Non household, Mill Lane 1971-*',
    ]);
    expect(village.homes[1]).toEqual(['Non household, Mill Lane', 'Non', 'Cai']);
  });
});

describe('homes', () => {
  const [A, B] = ['1 Old Road', '2 New Road'];

  test('in particulars.ged have their years', async () => {
    expect(history(await importedFixture('particulars.ged'))).toEqual([
      '2 Mill Lane 1851-1881',
      '5 Bridge Street 1881-*',
    ]);
  });

  test.each([
    ['out of order', [at(1991, B), at(1981, A, 'CENS')], [`${A} 1981-1991`, `${B} 1991-*`]],
    ['in one year', [at('NOV 1981', B), at('3 APR 1981', A)], [`${A} 1981-1981`, `${B} 1981-*`]],
    ['at one house', [1971, 1981, 1991].map((year) => at(year, A, 'CENS')), [`${A} 1971-*`]],
    [
      'there and back',
      [at(1971, A), at(1981, B), at(1991, A)],
      [`${A} 1971-1981*`, `${B} 1981-1991`, `${A} 1991-*`],
    ],
    ['with a gap', [at('FROM 1971 TO 1975', A), at('FROM 1980', B)], [`${A} 1971-1975`, `${B} 1980-*`]],
    ['that have ended', [at('1971-1975', A)], [`${A} 1971-1975`]],
    ['that ended before death', ['1 DEAT Y', at('FROM 1971 TO 1975', A)], [`${A} 1971-1975*`]],
    ['with only an end', [at(1980, B), at('TO 1975', A)], [`${A} -1975`, `${B} 1980-*`]],
    ['at some time in a range', [at('BET 1971 AND 1975', A)], [`${A} 1971-*`]],
    ['that overlap', [at('FROM 1971 TO 1985', A), at('FROM 1980', B)], [`${A} 1971-1980`, `${B} 1980-*`]],
    ['seen during a period', [at('FROM 1971 TO 1985', A), at(1981, A), at(1985, A)], [`${A} 1971-1985`]],
    [
      'away during a period',
      [at('FROM 1971 TO 1990', A), at(1981, B)],
      [`${A} 1971-1981`, `${B} 1981-1982`, `${A} 1982-1990`],
    ],
    ['with no date', [at(1981, B), at('', A), at('', B)], [`${A} -1981`, `${B} 1981-*`]],
    ['with no date, after the rest', [at('', B), at('FROM 1971 TO 1975', A)], [`${A} 1971-1975`, `${B} -*`]],
    [
      'then only the same town',
      [at(1971, `${A}, Bala`), at(1981, 'Bala, Wales'), at(1991, 'Wales')],
      [`${A} 1971-*`],
    ],
    ['then another town', [at(1971, `${A}, Bala, Wales`), at(1981, 'Mold, Wales')], [`${A} 1971-1981`]],
  ])('%s', async (_, facts, homes) => {
    expect(history(await tree(someone('Huw', ...facts)))).toEqual(homes);
  });

  test('are in order with no overlap, whatever the dates', () => {
    const year = fc.integer({ min: 1970, max: 1980 });
    const forms = ['', 'A', 'MAY A', 'FROM A', 'TO A', 'FROM A TO B', 'BET A AND B', 'AFT A'];
    const fact = fc
      .tuple(
        fc.constantFrom(...forms),
        year,
        year,
        fc.constantFrom(`${A}, Bala`, `${B}, Bala`, 'Bala', 'Mold'),
      )
      .map(([form, a, b, place]) => at(form.replace(/\bA\b/, a).replace(/\bB\b/, b), place));
    const check = async (facts) => {
      const [{ homes = [] }] = (await tree(someone('Huw', ...facts))).people;
      const years = homes.flatMap(({ fromYear, toYear }) => [fromYear, toYear]).filter(Boolean);
      expect(years).toEqual(years.toSorted());
    };
    return fc.assert(fc.asyncProperty(fc.array(fact, { maxLength: 6 }), check), { seed: 1861, numRuns: 300 });
  });

  test('are not named after the living, if they are hidden', async () => {
    const text = file(someone('Huw', '1 DEAT Y', at('', 'Mill Lane')), someone('Non', at('', 'Mill Lane')));
    const { homes } = await imported(text, { hideLiving: true });
    expect(homes.map(([house]) => house)).toEqual(['Huw household, Mill Lane', 'Household, Mill Lane']);
  });

  test('are left out where the residence says it all', async () => {
    const { people } = await tree(someone('Huw', at('', A), at('', A)));
    expect([people[0].residence, people[0].homes]).toEqual([1, undefined]);
  });

  test("of a family are each spouse's, while they live", async () => {
    const village = await tree(
      someone('Huw', '1 DEAT|2 DATE 1985'),
      someone('Mair', at(1961, '3 Mill Lane')),
      family(at(1971, A, 'CENS'), at(1991, B, 'CENS')),
    );
    expect(history(village, 0)).toEqual([`${A} 1971-*`]);
    expect(history(village, 1)).toEqual(['3 Mill Lane 1961-1971', `${A} 1971-1991`, `${B} 1991-*`]);
  });

  test('that are shared belong to each sharer, unless they are private', async () => {
    const village = await tree(
      someone(
        'Huw',
        at(1881, A, 'CENS'),
        '2 _SHAR @Mair@|2 _SHAR @lost@',
        at(1891, B),
        '2 _SHAR @Mair@|2 _PRIV Y',
      ),
      someone('Mair'),
    );
    expect([history(village, 1), village.people[1].dead]).toEqual([[`${A} 1881-*`], true]);
    expect(village.linesOf('danglingLink')).toEqual([4]);
  });

  test('give the residence of the year that is chosen as the present', async () => {
    const village = await imported(file(someone('Huw', at(1851, A), at(1881, B))), { year: 1861 });
    expect([village.records.presentYear, ...history(village)]).toEqual([
      1861,
      `${A} 1851-1881*`,
      `${B} 1881-`,
    ]);
  });
});

test('a NUL that pads a town does not make it another town', async () => {
  const { homes } = await tree(
    someone('Huw', at('', '7 Well Street, Ruthin')),
    someone('Mair', at('', '7 Well Street, Ruthin\0')),
  );
  expect(homes).toEqual([['7 Well Street', 'Huw', 'Mair']]);
});
