import { describe, expect, test } from 'vitest';
import { imported, importedFixture } from '../../testing/files.ts';

const sheet = (lines, options = {}) => imported(lines.join('\n'), options);

const fieldsOf = ({ report }) => report.columns.map(({ field }) => field);

describe('headers', () => {
  test('may be numbered', async () => {
    const { people, homes } = await importedFixture('numbered-headers.csv', { year: 1881 });
    expect([people.length, homes.length]).toEqual([3, 2]);
    expect(people[0]).toMatchObject({
      name: 'Jonas',
      family: 'Pike',
      occupation: 'Farmer',
      birthplace: 'Vermont',
    });
  });

  test.each([
    ['Dwelling-houses numbered in the order of visitation', '1', 'dwelling'],
    ['(2) Families numbered in the order of visitation', '1', 'household'],
    ["No. of Householder's Schedule", '1', 'household'],
    ['Road, Street, &c., and No. or Name of House', '1 Mill Lane', 'address'],
    ['Col 4: Relationship of each person to the head of this family', 'Son', 'relationship'],
    ['Whether single, married, widowed, or divorced', 'S', 'condition'],
    ['Age at last birthday. If under 1 year, give months', '3', 'age'],
    ['Age at first marriage', '21', null],
    ['VII. Rank, Profession, or Occupation', 'Smith', 'occupation'],
    ['Place of birth of this person', 'Ohio', 'birthplace'],
    ['Place of birth of the father', 'Ohio', null],
    ['Birthplace (Mother)', 'Ohio', null],
    ['Born', 'Ohio', 'birthplace'],
    ['Born', '1850', 'born'],
    ['Status', 'Widow', 'condition'],
    ['Status', 'Lodger', 'relationship'],
    ['Stand', 'Bauer', 'occupation'],
    ['Birthplace of every person', 'Bala', 'birthplace'],
    ['Sex. Write M for males and F for females', 'M', 'sex'],
    ['Residence, April 1, 1935', 'Same house', null],
    ['Name, if changed', 'Huw Pugh', null],
    ['Personernes alder', '40', 'age'],
    ['Sexe de chaque personne', 'M', 'sex'],
    ['Country or place of birth', 'Quebec', 'birthplace'],
    ['2 Number of family', '1', 'household'],
    ['Postal Address', '1 Mill Lane', 'address'],
    ['Marriage', 'Widower', 'condition'],
    ['Marriage', '1872', null],
    ['Désignation des rues', 'Rue Haute', 'street'],
    ['Décédé(e) le', '1900', 'died'],
    ['Geb.-Ort', 'Köln', 'birthplace'],
  ])('such as %j, over %j, are the %s', async (header, cell, field) => {
    const name = 'The name of every person whose place of abode was in this family';
    expect(fieldsOf(await sheet([`${name}\t${header}`, `Huw Rees\t${cell}`]))).toEqual(['full-name', field]);
  });

  test('may take two rows, with the numbers of the columns below', async () => {
    const rows = [
      'Name,Age of,,Where born',
      ',Males,Females,',
      '1,2,3,4',
      'Huw Rees,40,,Bala',
      'Efa Rees,,38,do',
    ];
    expect((await sheet(rows, { year: 1881 })).people).toMatchObject([
      { sex: 'male', birthYear: 1841 },
      { sex: 'female', birthYear: 1843, birthplace: 'Bala' },
    ]);
  });

  test('may be there twice, once for the original spelling', async () => {
    const rows = ['Name,Age (Original),Age', 'Huw Rees,forty,40', 'Efa Rees,38,'];
    const { people } = await sheet(rows, { year: 1881 });
    expect(people.map(({ birthYear }) => birthYear)).toEqual([1841, 1843]);
  });

  test('of "No." are not asked about if they number each household\'s people', async () => {
    const rows = ['No.,Name', '1,Huw Rees', '2,Efa Rees', '3,Non Rees', '1,Cai Pugh'];
    expect(fieldsOf(await sheet(rows))).toEqual([null, 'full-name']);
  });

  test('that are not read are reported, with how much is under them', async () => {
    const { report } = await sheet(['Name,Religion,Folio', 'Huw Rees,Baptist,', 'Efa Rees,Baptist,']);
    expect(report.notes.find(({ reason }) => reason === 'unreadColumn').lines).toEqual([
      { line: 1, text: 'Religion (2)' },
    ]);
  });
});

describe('a census', () => {
  test('in Danish is read', async () => {
    const { people, homes, couples, parents, report } = await importedFixture('danish.csv', { year: 1881 });
    expect([people.length, homes.length, people[1].sex]).toEqual([4, 2, 'female']);
    expect([couples, parents]).toEqual([['Peder and Maren'], { Søren: ['Peder', 'Maren'] }]);
    expect([report.name, report.unknownValues]).toEqual(['Nørby', []]);
  });

  test.each([
    [
      'Welsh',
      'Aelwyd;Cyfenw;Enw;Perthynas;Rhyw;Oed;Cyflwr;Galwedigaeth;Man geni',
      'Penteulu;G;40;Priod',
      'Gwraig;B;38;Priod',
      'Merch;B;6 mis;Sengl',
    ],
    [
      'Danish',
      'Husstands_familienr;Efternavn;Fornavn;Stilling_i_husstanden;Koen;Alder;Civilstand;Kildeerhverv;Kildefoedested',
      'Huusfader, Gårdmand;M;40;Gift',
      'Husmoder;K;38;Gift',
      'Deres Børn;K;6 mdr;Ugift',
    ],
    [
      'Norwegian',
      'Husholdningsnr;Etternavn;Fornavn;Familiestilling;Kjønn;Alder/født;Sivilstand;Yrke;Fødested',
      'hf;m;1841-03-02;g',
      'hm;k;38;g',
      'd;k;6 mnd;ug',
    ],
    [
      'Swedish',
      'Hushåll nr;Efternamn;Förnamn;Familjeställning;Kön;Födelseår;Civilstånd;Yrke;Födelseförsamling',
      'Far;Man;1841;G',
      'Mor;Kvinna;1843;G',
      'Barn;Kvinna;1881;O',
    ],
    [
      'German',
      'Haushalt;Name;Vorname;Stellung im Haushalt;Geschlecht;Alter;Familienstand;Beruf;Geburtsort',
      'Haushaltungsvorstand;m;40 Jahre;verh.',
      'dessen Ehefrau;w;38;verh.',
      'Tochter;weiblich;6 Monate;ledig',
    ],
    [
      'Dutch',
      'Gezin;Achternaam;Voornamen;Relatie;Geslacht;Leeftijd;Burgerlijke staat;Beroep;Geboorteplaats',
      'Hoofd;M;40;H',
      'Vrouw;V;38;H',
      'Dochter;V;6 maanden;O',
    ],
    [
      'French',
      'N° de ménage;Nom;Prénoms;Situation par rapport au chef de ménage;Sexe;Âge;État civil;Profession;Lieu de naissance',
      'Chef de ménage;H;40 ans;marié',
      'sa femme;F;38;mariée',
      'leur fille;F;6 mois;célibataire',
    ],
  ])('may have its headers and values in %s', async (_, header, ...cells) => {
    const rows = ['Huw', 'Mair', 'Non'].map((name, i) => `1;Rees;${name};${cells[i]};Smith;Bala`);
    const result = await sheet([header, ...rows], { year: 1881 });
    expect([result.couples, result.parents]).toEqual([['Huw and Mair'], { Non: ['Huw', 'Mair'] }]);
    expect(result.people).toMatchObject([
      { family: 'Rees', sex: 'male', birthYear: 1841, occupation: 'Smith', birthplace: 'Bala' },
      { sex: 'female', birthYear: 1843 },
      { sex: 'female', birthYear: 1881 },
    ]);
    expect([result.report.unknownValues, fieldsOf(result).includes(null)]).toEqual([[], false]);
  });

  test('may give relationships among the occupations', async () => {
    const { couples, parents } = await sheet([
      'Husstand;Navn;Erhverv',
      '1;Peder Lassen;Gårdmand',
      '1;Maren Holm;hans kone',
      '1;Søren Pedersen;deres søn',
    ]);
    expect([couples, parents]).toEqual([['Peder and Maren'], { Søren: ['Peder', 'Maren'] }]);
  });
});

describe('values that are not known', () => {
  const rows = [
    'Name,Rel,Sex,Condition',
    'Huw Rees,Capo,1,',
    'Mair Rees,Moglie,2,Divorziata',
    'Non Rees,Balia,2,',
  ];

  test('are listed, commonest first', async () => {
    const { unknownValues } = (await sheet(rows)).report;
    expect(unknownValues[0]).toEqual({ field: 'sex', value: '2', count: 2, line: 3 });
    expect(unknownValues.map(({ value }) => value).sort()).toEqual([
      '1',
      '2',
      'Balia',
      'Capo',
      'Divorziata',
      'Moglie',
    ]);
  });

  test('can be explained', async () => {
    const values = {
      capo: 'head',
      Moglie: 'Wife',
      Balia: 'servant',
      1: 'male',
      2: 'female',
      Divorziata: 'divorced',
    };
    const { records, people, report } = await sheet(rows, { values });
    expect(records.marriages).toEqual([{ spouses: [1, 2], endedBy: 'divorce' }]);
    expect([people.map(({ sex }) => sex), report.unknownValues]).toEqual([['male', 'female', 'female'], []]);
  });

  test('cannot be given a meaning that is not one', async () => {
    await expect(sheet(rows, { values: { Capo: 'boss' } })).rejects.toThrow('"boss" is not a relationship');
  });
});

describe('what a row says of a life', () => {
  test.each([
    ['Born', '9 Feb 1831', { birthYear: 1831, birthDate: '1831-02-09' }],
    ['Birth month;Birth year', 'Feb;1831', { birthDate: '1831-02' }],
    ['Birth year;Date of birth', '1831;1831-02-09', { birthDate: '1831-02-09' }],
    ['Born;Died', '09/02/1831;25/11/1902', { birthDate: '1831-02-09', deathDate: '1902-11-25' }],
    ['Born;Died', '02/09/1831;11/25/1902', { birthDate: '1831-02-09', deathYear: 1902 }],
    ['Born;Age', '31;50', { birthYear: 1831 }],
    ['Born;Died', '0;0000', { birthYear: undefined, deathYear: undefined, dead: undefined }],
    ['Died', 'Still living', { deathYear: undefined, dead: undefined }],
    ['Born;Died', '1,831;#VALUE!', { birthYear: 1831, dead: undefined }],
    ['Died', '†', { dead: true }],
    ['Died', 'Private', { dead: undefined }],
    ['Living', 'No', { dead: true }],
    ['Living', 'Yes', { dead: undefined }],
    ['Status', 'Deceased', { dead: true }],
    ['Month and date of birth;Year of birth', 'Feb 9;1831', { birthDate: '1831-02-09' }],
    ['Where born;County', 'Bala;Merionethshire', { birthplace: 'Bala, Merionethshire' }],
    ['Notes;Remarks', '"Deaf; tall; lame; old\nBard";Away', { notes: 'Deaf; tall; lame; old\nBard\nAway' }],
  ])('under %s, as %j, is kept', async (header, cells, facts) => {
    const { people } = await sheet([`Name;${header}`, `Huw Rees;${cells}`], { year: 1881 });
    expect(people).toMatchObject([facts]);
  });
});
