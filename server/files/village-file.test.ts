import { expect, test } from 'vitest';
import { readVillageFile, writeVillageFile } from './village-file.ts';

const file = (lists) => structuredClone({ format: 'pentref-village', version: 1, ...lists });
const streets = [{ id: 1, name: 'Afon Stryd' }];
const nia = { id: 17, name: 'Nia' };
const huw = { id: 13, name: 'Huw' };

test('a person needs only an id and a name, and null is a field left out', () => {
  expect(readVillageFile(file({ people: [{ ...nia, family: null }] }))).toEqual({
    name: 'Pentref',
    streets: [],
    houses: [],
    people: [nia],
    marriages: [],
  });
});

test('null is a field left out in a home, a marriage and the file itself too', () => {
  const records = readVillageFile(
    file({
      presentYear: null,
      streets,
      houses: [{ id: 4, street: 1, number: 1 }],
      people: [huw, { ...nia, homes: [{ house: 4, toYear: null }] }],
      marriages: [{ spouses: [13, 17], endYear: null }],
    }),
  );
  expect(JSON.stringify(records)).not.toContain('null');
});

test('ids may be far apart and in any order', () => {
  const people = [{ id: 2_000_000_000, name: 'Nia', parents: [13] }, huw];
  expect(readVillageFile(file({ people })).people).toEqual(people);
});

test('a date gives its year, and is kept if it says more', () => {
  const people = [{ ...nia, birthDate: '1902-11', deathDate: '1975' }];
  expect(readVillageFile(file({ version: 2, people })).people).toEqual([
    { ...nia, birthYear: 1902, birthDate: '1902-11', deathYear: 1975 },
  ]);
});

test('recorded history need not keep the rules for new marriages', () => {
  const people = [nia, { ...huw, parents: [17] }];
  const marriages = [{ spouses: [13, 17] }, { spouses: [13, 17] }];
  expect(readVillageFile(file({ people, marriages })).marriages).toEqual(marriages);
});

test('a line of descent may be longer than the stack is deep', () => {
  const people = Array.from({ length: 20_000 }, (_, i) => ({ id: i + 1, name: 'Rhys', parents: [i + 2] }));
  expect(readVillageFile(file({ people: [...people, { id: 20_001, name: 'Adda' }] })).people).toHaveLength(
    20_001,
  );
});

test.each([
  [{ people: [nia, nia] }, 'person 17: another person has the same id'],
  [{ people: [{ name: 'Nia' }] }, 'person at position 1 (Nia): id: is missing'],
  [{ people: [{ id: 17, name: ' ' }] }, 'person 17: name: may not be blank'],
  [{ people: [{ id: 17, name: 'N\u001bia' }] }, 'person 17: name: may not hold control characters'],
  [{ people: [{ ...nia, birthyear: 1992 }] }, 'person 17 (Nia): Unrecognized key: "birthyear"'],
  [{ people: [{ ...nia, birthYear: '1992' }] }, 'person 17 (Nia): birthYear: Invalid input: expected number'],
  [{ people: [{ ...nia, sex: 'F' }] }, 'person 17 (Nia): sex: Invalid option'],
  [{ people: [{ ...nia, residence: 9 }] }, 'person 17 (Nia): their residence, house 9, is not in the file'],
  [{ people: [{ ...nia, parents: [9] }] }, 'person 17 (Nia): their parent, person 9, is not in the file'],
  [{ people: [huw, { ...nia, parents: [13, 13] }] }, 'person 17 (Nia): has the same parent twice'],
  [{ people: [{ ...nia, parents: [17] }] }, 'person 17 (Nia): is their own ancestor'],
  [
    {
      people: [
        { ...huw, parents: [17] },
        { ...nia, parents: [13] },
      ],
    },
    'person 13 (Huw): is their own ancestor',
  ],
  [
    { people: [{ ...nia, dead: false, deathYear: 2020 }] },
    'person 17 (Nia): has a deathYear, but dead is false',
  ],
  [{ houses: [{ id: 4, street: 2, number: 1 }] }, 'house 4: its street, 2, is not in the file'],
  [{ streets, houses: [{ id: 4, street: 1 }] }, 'house 4: needs a number or a name'],
  [
    { people: [nia], marriages: [{ spouses: [17, 9] }] },
    'marriage 1 (of 17 and 9): person 9 is not in the file',
  ],
  [{ people: [nia], marriages: [{ spouses: [17, 17] }] }, 'needs two different people'],
  [
    { people: [nia, huw], marriages: [{ spouses: [17, 13], endYear: 2020 }] },
    'has an endYear, so needs endedBy',
  ],
  [{ people: [{ ...nia, birthDate: '1991-02-29' }] }, 'person 17 (Nia): birthDate: is not a date'],
  [
    { people: [{ ...nia, birthDate: '1991-02', birthYear: 1992 }] },
    '1991-02, is not in their birthYear, 1992',
  ],
  [{ people: [{ ...nia, deathDate: '2020-02', dead: false }] }, 'has a deathDate, but dead is false'],
  [{ people: [null] }, 'person at position 1: Invalid input: expected object'],
  [{ people: {} }, 'people: Invalid input: expected array'],
  [{ version: 3 }, 'Upgrade Pentref'],
  [{ format: 'other' }, 'not a village file'],
])('refuses %j', (lists, message) => {
  expect(() => readVillageFile(file(lists))).toThrow(message);
});

test('lists the first faults and counts the rest', () => {
  const people = Array.from({ length: 25 }, (_, i) => ({ id: i + 1 }));
  expect(() => readVillageFile(file({ people }))).toThrow(/person 20: name: is missing\n {2}and 5 more$/);
});

test.each([
  [1, {}, { birthYear: 1990, private: true }],
  [1, {}, { birthYear: 1800, dead: true }],
  [2, {}, { occupation: 'Miller' }],
  [2, { presentYear: 1881 }, {}],
  // As version 1, this would be read as a census of 1800.
  [2, {}, { birthYear: 1800 }],
])('version %i is the lowest that holds %j with %j', (version, settings, person) => {
  const people = [{ id: 1, name: 'Nia', ...person }];
  const village = { name: 'Llan', ...settings, streets: [], houses: [], people, marriages: [] };
  const text = [...writeVillageFile(village)].join('');
  expect(JSON.parse(text).version).toBe(version);
  expect(readVillageFile(JSON.parse(text))).toEqual(village);
});
