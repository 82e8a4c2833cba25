import { expect, test } from 'vitest';
import { ids, openVillage, personId } from '../testing/village.ts';

// Each is a name, a sex and their parents.
const FAMILY = [
  ['Nest', 'female'],
  ['Olwen', 'female', 'Nest'],
  ['Idris', 'male', 'Nest'],
  ['Mair', 'female', 'Olwen'],
  ['Elin', 'female', 'Olwen'],
  ['Emrys', 'male'],
  ['Gwil', 'male'],
  ['Alun', 'male'],
  ['Rhys', 'male', 'Mair', 'Emrys'],
  ['Catrin', 'female', 'Mair', 'Emrys'],
  ['Deio', 'male', 'Mair', 'Gwil'],
  ['Lleucu', 'female', 'Gwil'],
  ['Ffion', 'female', 'Catrin'],
  ['Eirian', undefined, 'Catrin'],
  ['Tudur', 'male', 'Elin'],
  ['Bryn', 'male', 'Idris'],
  ['Carwyn', 'male', 'Bryn'],
  ['Del', 'female', 'Carwyn'],
  ['Wil', 'male'],
  ['Sara', 'female', 'Wil'],
  ['Tegan', 'female', 'Wil'],
  ['Unig', 'male'],
];
const numberOf = (name) => FAMILY.findIndex(([each]) => each === name) + 1;
const couple = (first, second, endedBy) => ({ spouses: [numberOf(first), numberOf(second)], endedBy });
const family = () =>
  openVillage({
    people: FAMILY.map(([name, sex, ...parents], i) => ({
      id: i + 1,
      name,
      sex,
      parents: parents.map(numberOf),
    })),
    marriages: [
      couple('Mair', 'Emrys', 'divorce'),
      couple('Mair', 'Gwil'),
      couple('Rhys', 'Sara'),
      couple('Elin', 'Alun'),
    ],
  });

async function kinship({ data }, from, to) {
  const { person } = await data(
    `{ person(databaseId: ${from}) { kinship(to: "${personId(to)}") { en: label cy: label(language: cy) path { name } } } }`,
  );
  return person.kinship && { ...person.kinship, path: person.kinship.path.map(({ name }) => name).join(' ') };
}

test.each([
  ['Rhys', 'self', 'yr un person'],
  ['Rhys Mair Olwen', 'grandmother', 'nain'],
  ['Rhys Mair Olwen Nest', 'great-grandmother', 'hen nain'],
  ['Nest Olwen Mair Rhys', 'great-grandson', 'gorŵyr'],
  ['Rhys Mair Catrin', 'sister', 'chwaer'],
  ['Rhys Mair Deio', 'half-brother', 'hanner brawd'],
  ['Mair Olwen Elin', 'sister', 'chwaer'],
  ['Rhys Mair Catrin Ffion', 'niece', 'nith'],
  ['Rhys Mair Catrin Eirian', 'niece or nephew', 'nith neu nai'],
  ['Catrin Eirian', 'child', 'plentyn'],
  ['Ffion Catrin Mair Olwen Elin', 'great-aunt', 'hen fodryb'],
  ['Rhys Mair Olwen Elin Tudur', 'first cousin', 'cefnder'],
  [
    'Rhys Mair Olwen Nest Idris Bryn Carwyn Del',
    'second cousin once removed',
    'cyfyrderes, un genhedlaeth ar wahân',
  ],
  ['Rhys Sara', 'wife', 'gwraig'],
  ['Mair Emrys', 'former husband', 'cyn-ŵr'],
  ['Rhys Mair Gwil', 'stepfather', 'llystad'],
  ['Mair Gwil Lleucu', 'stepdaughter', 'llysferch'],
  ['Rhys Mair Gwil Lleucu', 'stepsister', 'llyschwaer'],
  ['Ffion Catrin Mair Gwil', 'step-grandfather', 'llystaid'],
  ['Rhys Sara Wil', 'father-in-law', 'tad yng nghyfraith'],
  ['Mair Rhys Sara', 'daughter-in-law', 'merch yng nghyfraith'],
  ['Rhys Sara Wil Tegan', 'sister-in-law', 'chwaer yng nghyfraith'],
  ['Catrin Mair Rhys Sara', 'sister-in-law', 'chwaer yng nghyfraith'],
  ['Rhys Mair Olwen Elin Alun', 'uncle by marriage', 'ewythr drwy briodas'],
  ['Mair Rhys Sara Wil', 'related by marriage', 'perthyn drwy briodas'],
])('along %s, the last is the first’s %s (%s)', async (path, en, cy) => {
  const names = path.split(' ');
  expect(await kinship(family(), numberOf(names.at(0)), numberOf(names.at(-1)))).toEqual({ en, cy, path });
});

test('nothing links Rhys to a stranger, or to someone who is not there', async () => {
  expect(await kinship(family(), numberOf('Rhys'), numberOf('Unig'))).toBeNull();
  expect(await kinship(family(), numberOf('Rhys'), 999)).toBeNull();
});

test('the other person may be given by databaseId, but not both ways or neither', async () => {
  const { data, error } = openVillage();
  const asking = (args) => `{ person(databaseId: 5) { kinship${args} { label } } }`;
  expect(await data(asking('(toDatabaseId: 1)'))).toEqual({ person: { kinship: { label: 'grandmother' } } });
  for (const args of ['', `(to: "${ids.Lowri}", toDatabaseId: 1)`]) {
    expect(await error(asking(args))).toBe('Give exactly one of `to` and `toDatabaseId`.');
  }
});

test('a widow keeps her in-laws, and a divorcee does not', async () => {
  const [widowed, divorced] = [family(), family()];
  await widowed.change('recordDeath', { person: personId(numberOf('Rhys')) });
  await divorced.change('divorce', { person: personId(numberOf('Rhys')) });
  expect((await kinship(widowed, numberOf('Sara'), numberOf('Rhys'))).en).toBe('late husband');
  expect((await kinship(widowed, numberOf('Sara'), numberOf('Mair'))).en).toBe('mother-in-law');
  expect(await kinship(divorced, numberOf('Sara'), numberOf('Mair'))).toBeNull();
});

test('after sixty generations of cousins marrying, each ancestor is still read once', async () => {
  // Four people a generation, each with two parents in the one before: 2^59 lines of descent.
  const people = Array.from({ length: 240 }, (_, i) => {
    const above = i - (i % 4) - 3;
    return {
      id: i + 1,
      name: 'Llywelyn',
      sex: 'male',
      parents: i < 4 ? [] : [above + (i % 4), above + ((i + 1) % 4)],
    };
  });
  const village = openVillage({ people });
  expect((await kinship(village, 240, 1)).en).toBe('57th great-grandfather');
  const statements = await village.statements(
    `{ person(databaseId: 240) { kinship(to: "${personId(238)}") { label } } }`,
  );
  expect(Math.max(...statements.map(({ rows }) => rows))).toBeLessThanOrEqual(2 * people.length);
});

test('a relative’s edge has the word for them', async () => {
  const { person } = await family().data(`{ person(databaseId: ${numberOf('Rhys')}) {
    siblings: relationships(relationship: sibling) { edges { label node { name } } }
    parents: relationships(relationship: parent) { edges { label(language: cy) } }
  } }`);
  expect(person).toEqual({
    siblings: {
      edges: [
        { label: 'sister', node: { name: 'Catrin' } },
        { label: 'half-brother', node: { name: 'Deio' } },
      ],
    },
    parents: { edges: [{ label: 'mam' }, { label: 'tad' }] },
  });
});

test('Dafydd’s marriages and his tree name the people around him', async () => {
  const { data, error } = openVillage();
  const { person } = await data(
    `{ person(id: "${ids.Dafydd}") { marriages { spouse { name } year endedBy } familyTree { members { name } } } }`,
  );
  expect(person.marriages).toEqual([{ spouse: { name: 'Cerys' }, year: 2002, endedBy: null }]);
  expect(person.familyTree.members.map(({ name }) => name).sort()).toEqual([
    'Arthur',
    'Bethan',
    'Cerys',
    'Dafydd',
    'Lowri',
  ]);
  expect(await error('{ person(databaseId: 1) { familyTree(ancestors: -1) { isTruncated } } }')).toContain(
    '`ancestors` must be from 0 to',
  );
});
