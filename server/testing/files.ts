import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { checkRecords } from '../files/check-records.ts';
import { readVillage } from '../files/read-village.ts';
import { writeVillage } from '../files/write-village.ts';
import { address } from '../village/names.ts';

export async function written(village, format) {
  let text = '';
  for await (const chunk of writeVillage(village, format)) text += chunk;
  return text;
}

/** Imports text or bytes, and adds summaries that are easy to compare. */
export async function imported(file, options = {}, fileName = 'test') {
  const { records, report } = await readVillage(Buffer.from(file), fileName, options);
  const [fault] = checkRecords(records);
  if (fault) throw new Error(`The import is not sound: ${fault.en}`);

  const find = (list, id) => records[list].find((record) => record.id === id);
  const nameOf = (id) => find('people', id).name;
  const addressOf = ({ number = null, name = null, street }) =>
    address({ number, name }, find('streets', street).name);
  return {
    records,
    report,
    people: records.people,
    names: records.people.map(({ name, family }) => (family ? `${name} /${family}/` : name)),
    homes: records.houses.map((house) => [
      addressOf(house),
      ...records.people.filter(({ residence }) => residence === house.id).map(({ name }) => name),
    ]),
    parents: Object.fromEntries(
      records.people
        .filter(({ parents }) => parents?.length)
        .map(({ name, parents }) => [name, parents.map(nameOf)]),
    ),
    couples: records.marriages.map(({ spouses }) => spouses.map(nameOf).join(' and ')),
    linesOf: (reason) =>
      report.notes.find((note) => note.reason === reason)?.lines.map(({ line }) => line) ?? [],
  };
}

/** The bytes of a file in `fixtures/`. */
export const fixture = (name) => readFileSync(new URL(`./fixtures/${name}`, import.meta.url));

export const importedFixture = (name, options = {}) => imported(fixture(name), options, name);

/** GEDCOM and CSV do not keep which spouse or parent was named first. */
export const unordered = (village) => ({
  ...village,
  people: village.people.map((person) => ({ ...person, parents: person.parents.toSorted() })),
  marriages: village.marriages.map((marriage) => ({ ...marriage, spouses: marriage.spouses.toSorted() })),
});

const AWKWARD = [
  ...['Siân', 'JONES', 'do', '"', '-', 'Unknown', 'Total', 'Head', '12a', '007', 'a  b', 'x\u2028y', '&amp;'],
  ...['=1+1', '+44', '-x', '@me', '@@', '@I1@', "'=x", "'", 'a;=b', "a;'=b", '";=', ', and', 'a/b', '//'],
  ...[
    'Mary "Polly"',
    'Smith, Jr',
    '0 TRLR',
    'sep=;',
    '😀'.repeat(100),
    '@ '.repeat(99).concat('@'),
    'ŵ'.repeat(200),
    `a${' '.repeat(150)}b`,
  ],
];

const name = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.string({ unit: 'grapheme', maxLength: 8 }).map((text) => text.trim() || 'Nia'),
);
const year = fc.oneof(fc.integer({ min: -9999, max: 9999 }), fc.integer({ min: -2, max: 101 }));
const index = fc.nat(30);
const some = (fields, requiredKeys) =>
  fc.array(fc.record(fields, { requiredKeys, noNullPrototype: true }), { maxLength: 8 });

/** Any valid village, however odd. A round trip must preserve it. */
export const awkwardVillage = fc
  .record({
    name,
    streets: some({ name }, ['name']),
    houses: some({ street: index, number: fc.nat(), name }, ['street']),
    people: some(
      {
        name,
        family: name,
        sex: fc.constantFrom('female', 'male', 'other'),
        birthYear: year,
        death: fc.oneof(fc.constant({ dead: true }), fc.record({ deathYear: year })),
        private: fc.constant(true),
        residence: index,
        parents: fc.array(index, { maxLength: 4 }),
      },
      ['name', 'parents'],
    ),
    marriages: some(
      {
        spouses: fc.tuple(index, index),
        year,
        end: fc.record(
          { endedBy: fc.constantFrom('divorce', 'death'), endYear: year },
          { requiredKeys: ['endedBy'] },
        ),
      },
      ['spouses'],
    ),
  })
  .map(({ name, streets, houses: wanted, people, marriages }) => {
    // Ids have gaps, as they do once something has been removed.
    const idAt = (i) => 3 * i + 2;
    const houses = streets.length > 0 ? wanted : [];
    return {
      name,
      streets: streets.map((street, i) => ({ id: idAt(i), ...street })),
      houses: houses.map((house, i) => ({
        id: idAt(i),
        ...(house.name === undefined && { number: 1 }),
        ...house,
        street: idAt(house.street % streets.length),
      })),
      people: people.map(({ death, residence, parents, ...person }, i) => ({
        id: idAt(i),
        ...person,
        ...death,
        ...(residence !== undefined && houses.length > 0 && { residence: idAt(residence % houses.length) }),
        parents: i === 0 ? [] : [...new Set(parents.map((parent) => idAt(parent % i)))],
      })),
      marriages: marriages
        .map(({ spouses, end, ...marriage }) => ({
          spouses: spouses.map((spouse) => idAt(spouse % Math.min(people.length, 4))),
          ...marriage,
          ...end,
        }))
        .filter(({ spouses }) => people.length > 0 && spouses[0] !== spouses[1]),
    };
  });
