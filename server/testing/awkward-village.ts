import fc from 'fast-check';
import { dateOf } from '../village/dates.ts';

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
/** What follows the year in a date. */
const monthAndDay = fc.constantFrom('-01', '-11', '-02-09', '-03-04', '-12-31');
const noteLine = fc.oneof(
  name,
  fc.constantFrom('', ' ', '  indented', 'trailing  ', 'a\tb', '\t', '<b>', '1 CONT', 'word '.repeat(90)),
);
const notes = fc.array(noteLine, { maxLength: 5 }).map((lines) => lines.join('\n').trim() || 'Kept bees.');
const some = (fields, requiredKeys) =>
  fc.array(fc.record(fields, { requiredKeys, noNullPrototype: true }), { maxLength: 8 });

/** Homes whose years are in order, though any may be unknown. */
const homes = fc
  .array(
    fc.record({ house: index, years: fc.tuple(year, year), known: fc.subarray(['fromYear', 'toYear']) }),
    { minLength: 1, maxLength: 4 },
  )
  .map((wanted) => {
    const years = wanted.flatMap(({ years }) => years).sort((a, b) => a - b);
    return wanted.map(({ house, known }, i) => ({
      house,
      ...(known.includes('fromYear') && { fromYear: years[2 * i] }),
      ...(known.includes('toYear') && { toYear: years[2 * i + 1] }),
    }));
  });

/** A record has a date only with its year, and homes only if its residence does not say it all. */
function personRecord({ death, birthDay, deathDay, residence, homes = [], ...facts }, houses) {
  const person = { ...facts, ...death };
  if (birthDay && 'birthYear' in person) person.birthDate = dateOf(null, person.birthYear) + birthDay;
  if (deathDay && 'deathYear' in person) person.deathDate = dateOf(null, person.deathYear) + deathDay;
  if (houses.length === 0) return person;

  const houseAt = (i) => houses[i % houses.length].id;
  if (homes.length > 1 || Object.keys(homes[0] ?? {}).length > 1)
    person.homes = homes.map((home) => ({ ...home, house: houseAt(home.house) }));
  if (residence !== undefined)
    person.residence = person.homes?.[residence % homes.length].house ?? houseAt(residence);
  return person;
}

/** Any valid village, however odd. A round trip must preserve it. */
export const awkwardVillage = fc
  .record({
    name,
    presentYear: fc.option(fc.integer({ min: 1, max: 9999 }), { nil: undefined, freq: 2 }),
    streets: some({ name }, ['name']),
    houses: some({ street: index, number: fc.nat(), name }, ['street']),
    people: some(
      {
        name,
        family: name,
        suffix: name,
        surnameFirst: fc.constant(true),
        sex: fc.constantFrom('female', 'male', 'other'),
        birthYear: year,
        birthDay: monthAndDay,
        birthplace: name,
        deathDay: monthAndDay,
        occupation: name,
        notes,
        death: fc.oneof(fc.constant({ dead: true }), fc.record({ deathYear: year })),
        private: fc.constant(true),
        residence: index,
        homes,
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
  .map(({ name, presentYear, streets, houses: wanted, people, marriages }) => {
    // Ids have gaps, as they do once something has been removed.
    const idAt = (i) => 3 * i + 2;
    const houses = (streets.length > 0 ? wanted : []).map((house, i) => ({
      id: idAt(i),
      ...(house.name === undefined && { number: 1 }),
      ...house,
      street: idAt(house.street % streets.length),
    }));
    return {
      name,
      presentYear,
      streets: streets.map((street, i) => ({ id: idAt(i), ...street })),
      houses,
      people: people.map(({ parents, ...person }, i) => ({
        id: idAt(i),
        ...personRecord(person, houses),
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
