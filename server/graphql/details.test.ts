import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkRecords } from '../files/check-records.ts';
import { holds } from '../testing/random.ts';
import { houseId, ids, openVillage, personId, subscribe } from '../testing/village.ts';

const LIFE = 'birthYear birthDate deathYear deathDate isLiving';
const faultyFields = ({ errors }) => errors.map(({ field }) => field);

function open(records) {
  const village = openVillage(records);
  return {
    ...village,
    update: (person, input) => village.change('updatePerson', { person, ...input }, `person { ${LIFE} }`),
    read: async (id, fields) => (await village.data(`{ person(id: "${id}") { ${fields} } }`)).person,
    async found(filter, asker = village) {
      const query = 'query ($filter: PersonFilter) { allPeople(filter: $filter) { nodes { fullName } } }';
      return (await asker.data(query, { filter })).allPeople.nodes.map(({ fullName }) => fullName);
    },
  };
}

describe('dates', () => {
  test.each([
    [{ birthDate: '1988-02-29' }, 1988, '1988-02-29'],
    [{ birthDate: ' 1988 ' }, 1988, '1988'],
    [{ birthDate: '1988-02', birthYear: 1988 }, 1988, '1988-02'],
    [{ birthYear: 1990 }, 1990, '1990-11-03'],
    [{ birthYear: 1991 }, 1991, '1991'],
    [{ birthYear: 1990, birthDate: null }, 1990, '1990'],
    [{ birthYear: null }, null, null],
    [{ birthDate: '' }, null, null],
  ])('for Nia, born on 1990-11-03, %j gives %j and %j', async (input, birthYear, birthDate) => {
    const { update } = open();
    await update(ids.Nia, { birthDate: '1990-11-03' });
    expect((await update(ids.Nia, input)).person).toMatchObject({ birthYear, birthDate });
  });

  test.each([
    ...[
      '1990-02-29',
      '1900-02-29',
      '1990-04-31',
      '1990-13',
      '1990-00',
      '1990-01-00',
      '3/11/1990',
      '90',
      '2999',
    ]
      .flatMap((date) => [{ birthDate: date }, { deathDate: date }])
      .map((input) => [input, Object.keys(input)]),
    [{ birthDate: '1950-01', birthYear: 1951 }, ['birthYear']],
    [{ birthDate: '1950-06-02', deathDate: '1950-06-01' }, ['birthDate']],
    [{ deathDate: '1800' }, ['deathDate']],
    // She would be younger than her children.
    [{ birthDate: '2000-01' }, ['birthDate']],
  ])('for Lowri, %j is refused on %j', async (input, fields) => {
    const { update, records } = open();
    const before = records();
    expect(faultyFields(await update(ids.Lowri, input))).toEqual(fields);
    expect(records()).toEqual(before);
  });

  test('a date of death ends John’s marriage and residence, and a correction moves the marriage’s end', async () => {
    const { update, read, change, records } = open();
    const before = records();
    const died = await update(ids.John, { deathDate: '2020-03-01' });
    expect(died.person).toMatchObject({ isLiving: false, deathYear: 2020 });
    const corrected = await update(ids.John, { deathDate: '2021-03' });
    expect(
      await read(ids.John, 'residence { id } lastResidence { id } marriages { endedBy endYear }'),
    ).toEqual({
      residence: null,
      lastResidence: { id: houseId(3) },
      marriages: [{ endedBy: 'death', endYear: 2021 }],
    });
    const cleared = await update(ids.John, { deathDate: null });
    expect(cleared.person).toMatchObject({ isLiving: false, deathYear: null, deathDate: null });

    expect((await change('undo', { event: died.event.id })).ok).toBe(false);
    for (const { event } of [cleared, corrected, died]) await change('undo', { event: event.id });
    expect(records()).toEqual(before);
  });

  test('a birth, a death and a newcomer each take dates', async () => {
    const { change, found } = open();
    const birth = { parent: ids.Nia, name: 'Mali', birthplace: 'Y Bala' };
    expect(faultyFields(await change('haveChild', { ...birth, birthDate: '1950' }))).toEqual(['birthDate']);
    const { child } = await change(
      'haveChild',
      { ...birth, birthDate: '2020-05-17' },
      'child { id birthYear birthplace }',
    );
    expect(child).toMatchObject({ birthYear: 2020, birthplace: 'Y Bala' });

    const die = (input) => change('recordDeath', { person: child.id, ...input }, `person { ${LIFE} }`);
    expect(faultyFields(await die({ date: '2020-05-16' }))).toEqual(['date']);
    expect(faultyFields(await die({ date: '2020-05', year: 2021 }))).toEqual(['year']);
    expect((await die({ date: '2020-05' })).person).toMatchObject({ deathYear: 2020, deathDate: '2020-05' });

    const input = {
      name: 'Iŵl',
      family: '',
      birthYear: -100,
      deathDate: '-0044-03-15',
      residence: houseId(1),
    };
    expect((await change('addPerson', input, `person { ${LIFE} lastResidence { id } }`)).person).toEqual({
      birthYear: -100,
      birthDate: '-0100',
      deathYear: -44,
      deathDate: '-0044-03-15',
      isLiving: false,
      lastResidence: { id: houseId(1) },
    });
    expect(await found({ birthDate: { exact: '-0100' } })).toEqual(['Iŵl']);
    expect(await found({ deathDate: { istartswith: '2020' } })).toEqual(['Mali Evans']);
  });

  test('no order of changes and undos parts a date from its year, or puts a death before a birth', async () => {
    const { change, load, records } = open();
    const date = fc.constantFrom(null, '1901', '1901-06', '1901-06-15', '1902-01-01', '1902-11');
    const year = fc.constantFrom(null, 1901, 1902);
    const some = (fields) => fc.record(fields, { requiredKeys: [] });
    const step = fc.oneof(
      ...[
        { birthDate: date },
        { birthYear: year },
        { birthDate: date, birthYear: year, deathDate: date },
      ].map((fields) => some(fields).map((input) => ['updatePerson', input])),
      some({ date, year }).map((input) => ['recordDeath', input]),
      { weight: 3, arbitrary: fc.nat() },
    );
    await holds(60, fc.array(step, { minLength: 12, maxLength: 12 }), async (steps) => {
      load({ people: [{ id: 1, name: 'Mair' }] });
      const events = [];
      for (const each of steps) {
        const { event } = await (typeof each === 'number'
          ? change('undo', { event: events[each % events.length] ?? '' })
          : change(each[0], { person: personId(1), ...each[1] }));
        if (event && typeof each !== 'number') events.push(event.id);
        const [mair] = records().people;
        const [born, died] = ['birth', 'death'].map(
          (what) => mair[`${what}Date`] ?? String(mair[`${what}Year`] ?? ''),
        );
        expect(checkRecords(records())).toEqual([]);
        if (mair.birthDate) expect(mair.birthYear).toBeDefined();
        if (mair.deathDate) expect(mair.deathYear).toBeDefined();
        if (died) expect(born.slice(0, died.length) <= died).toBe(true);
      }
    });
  });
});

describe('names', () => {
  const people = [
    { id: 1, name: '小明', family: '王', surnameFirst: true },
    { id: 2, name: 'Réka', family: 'Szabó', surnameFirst: true },
    { id: 3, name: 'Rhun', family: 'Bevan', suffix: 'Jr.' },
    { id: 4, name: '민준', family: '김', surnameFirst: true },
  ];
  const searched = async ({ data }, q) =>
    (
      await data('query ($q: String!) { search(q: $q) { nodes { ... on Person { fullName } } } }', { q })
    ).search.nodes.map(({ fullName }) => fullName);

  test.each([
    ['王小明', ['王小明', '小明', '王', '王 小明']],
    ['Szabó Réka', ['Szabó Réka', 'szabo r', 'Réka Szabó']],
    ['Rhun Bevan Jr.', ['Bevan Jr.', 'jr', 'j']],
    ['김민준', ['김민준', '민준']],
  ])('%s is found by each of %j', async (name, texts) => {
    const village = open({ people });
    for (const text of texts) {
      expect(await searched(village, text)).toEqual([name]);
      expect(await village.found({ search: text })).toEqual([name]);
    }
  });

  test('search and the chronicle follow a new order or suffix, and its undo', async () => {
    const village = open({ people });
    const { event } = await village.update(personId(3), { surnameFirst: true, suffix: 'III' });
    expect(event.summary).toContain('Bevan Rhun III');
    expect(await searched(village, 'rhun iii')).toEqual(['Bevan Rhun III']);
    await village.change('undo', { event: event.id });
    expect(await searched(village, 'rhun iii')).toEqual([]);
    expect(await searched(village, 'bevan jr')).toEqual(['Rhun Bevan Jr.']);
  });

  test('a child takes the order of names but not the suffix, and so does a spouse who takes the name', async () => {
    const { change } = open({ people });
    const childOf = async (id, name) =>
      (await change('haveChild', { parent: personId(id), name }, 'child { fullName }')).child.fullName;
    expect([await childOf(1, '芳'), await childOf(3, 'Mali')]).toEqual(['王芳', 'Mali Bevan']);
    const wedding = { person: personId(3), spouse: personId(2), takeFamilyName: true };
    expect((await change('marry', wedding, 'spouse { fullName }')).spouse.fullName).toBe('Réka Bevan');
  });
});

test('people are found by occupation and birthplace, whatever the case and accents', async () => {
  const { update, found } = open();
  await update(ids.Nia, { occupation: 'Töwr', birthplace: 'Ynys Môn' });
  await update(ids.Huw, { occupation: 'Prentis towr' });
  expect(await found({ occupation: { icontains: 'TOWR' }, birthplace: { icontains: 'mon' } })).toEqual([
    'Nia Evans',
  ]);
  expect(await found({ occupation: { iexact: 'towr' } })).toEqual(['Nia Evans']);
  expect(await found({ not: { occupation: { icontains: 'tôwr' } } })).toHaveLength(16);
});

describe('notes', () => {
  test('keep their lines, and refuse other control characters', async () => {
    const { update, read } = open();
    await update(ids.Nia, { notes: ' Un\r\n\r\n\tDau\n' });
    expect(await read(ids.Nia, 'notes')).toEqual({ notes: 'Un\n\n\tDau' });
    expect(faultyFields(await update(ids.Nia, { notes: 'Un\u001b' }))).toEqual(['notes']);
  });

  test('may be far longer than other text, up to a limit', async () => {
    const { update } = open();
    expect((await update(ids.Nia, { notes: 'a'.repeat(100_000) })).ok).toBe(true);
    expect(faultyFields(await update(ids.Nia, { notes: 'a'.repeat(100_001) }))).toEqual(['notes']);
  });

  test('reach a visitor by no answer, filter, search, event or SQL log', async () => {
    const { update, visitor, found } = open();
    const EVENT = '{ summary affected { ids } people { notes } }';
    const live = await subscribe(visitor, `subscription { villageChanged ${EVENT} }`);
    await update(ids.Nia, { notes: 'Cyfrinach' });

    const seen = [
      await live.next(),
      await visitor.answer(
        `{ allPeople { nodes { notes } } events { nodes ${EVENT} } }`,
        {},
        { 'Pentref-Debug': 'sql' },
      ),
      await visitor.plain.data('{ people { notes } }'),
    ];
    for (const answer of seen) expect(JSON.stringify(answer)).toContain('"notes":null');
    expect(JSON.stringify(seen)).not.toContain('Cyfrinach');

    const filter = { notes: { icontains: 'cyfrin' } };
    expect([await found(filter), await found(filter, visitor)]).toEqual([['Nia Evans'], []]);
    expect(await found({ not: filter }, visitor)).toContain('Nia Evans');
    expect(await found({ search: 'cyfrin' }, visitor)).toEqual([]);
  });
});
