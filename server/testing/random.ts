import fc from 'fast-check';
import { houseId, personId, streetId } from './ids.ts';

// Random villages and questions, drawn from few enough values that ties and matches are common.

export const NAMES = [
  'Siân',
  'sian',
  'Nia',
  'Huw',
  'Ŵyn',
  'Owain',
  "O'Neill",
  '100%',
  'a_b',
  'Éirian',
  'Zoë',
];
export const FAMILIES = ['Jones', 'jones', 'Glyndŵr', 'Evans', 'ap Rhys', ''];
export const STREETS = ['Afon Stryd', 'afon stryd', 'Lôn Las', 'Y Sgwâr', 'Heol "Hir"'];
export const YEARS = [1900, 1950, 1950, 1980, 1999, new Date().getFullYear() - 3];

/** Checks a property on the same inputs every time. */
export const holds = (numRuns, ...property) =>
  fc.assert(fc.asyncProperty(...property), { seed: 2016, numRuns });

const maybe = (arbitrary, freq = 4) => fc.option(arbitrary, { nil: undefined, freq });
const oneOf = (values) => fc.constantFrom(...values);
const many = (arbitrary, minLength, maxLength) => fc.array(arbitrary, { minLength, maxLength, size: 'max' });
const pick = fc.nat(1000);

const person = fc.record({
  name: oneOf(NAMES),
  family: oneOf(FAMILIES),
  sex: maybe(oneOf(['female', 'male', 'other'])),
  birthYear: maybe(oneOf(YEARS)),
  dead: oneOf([undefined, undefined, undefined, undefined, true]),
  private: oneOf([undefined, undefined, undefined, true]),
  residence: maybe(pick),
  parents: many(pick, 0, 2),
});

/** Parents always have lower ids than their children, so that nobody is their own ancestor. */
export const villages = fc
  .record({
    streets: many(oneOf(STREETS), 1, 4),
    houses: many(fc.record({ street: pick, number: maybe(fc.integer({ min: 0, max: 4 })) }), 1, 8),
    people: many(person, 2, 24),
    marriages: many(
      fc.record({ first: pick, second: pick, endedBy: oneOf([undefined, undefined, 'divorce']) }),
      0,
      8,
    ),
  })
  .map(({ streets, houses, people, marriages }) => {
    const married = new Set();
    const village = {
      name: 'Llanhap',
      streets: streets.map((name, i) => ({ id: i + 1, name })),
      houses: houses.map(({ street, number }, i) => ({
        id: i + 1,
        street: (street % streets.length) + 1,
        number,
        name: number === undefined ? 'Tŷ Gwyn' : undefined,
      })),
      people: people.map((each, i) => ({
        ...each,
        id: i + 1,
        family: each.family || undefined,
        residence: each.residence === undefined ? undefined : (each.residence % houses.length) + 1,
        parents: i === 0 ? [] : [...new Set(each.parents.map((parent) => (parent % i) + 1))],
      })),
      marriages: marriages.flatMap(({ first, second, endedBy }) => {
        const spouses = [first, second].map((id) => (id % people.length) + 1);
        if (spouses[0] === spouses[1] || (!endedBy && spouses.some((id) => married.has(id)))) return [];
        if (!endedBy) for (const id of spouses) married.add(id);
        return [{ spouses, endedBy }];
      }),
    };
    return JSON.parse(JSON.stringify(village));
  });

/** An object with one or two of these fields, or now and then none. */
const someOf = (fields) =>
  fc
    .subarray(Object.keys(fields), { maxLength: 2 })
    .chain((names) => fc.record(Object.fromEntries(names.map((name) => [name, fields[name]]))));

const stringFilter = (values) => {
  const whole = oneOf(values);
  const part = oneOf([
    ...values.flatMap((value) => [value.slice(0, 2), value.slice(1, 3).toUpperCase()]),
    '%',
    '_',
    "'",
  ]);
  return someOf({
    exact: whole,
    iexact: whole,
    contains: part,
    icontains: part,
    istartswith: part,
    in: many(whole, 0, 3),
  });
};
const intFilter = (int) =>
  someOf({ exact: int, in: many(int, 0, 3), gt: int, gte: int, lt: int, lte: int, isNull: fc.boolean() });
const smallId = fc.integer({ min: 1, max: 8 });

export const filters = fc.letrec((tie) => {
  const nested = (type) =>
    fc.oneof({ maxDepth: 2, depthIdentifier: 'filter' }, fc.constant({}), tie(type), tie(type));
  const filter = (type, toId, fields) =>
    someOf({
      id: someOf({ exact: smallId.map(toId), in: many(smallId.map(toId), 0, 4) }),
      databaseId: intFilter(smallId),
      ...fields,
      and: many(nested(type), 0, 2),
      or: many(nested(type), 0, 2),
      not: nested(type),
    });
  return {
    streets: filter('streets', streetId, { name: stringFilter(STREETS), houses: nested('houses') }),
    houses: filter('houses', houseId, {
      number: intFilter(fc.nat(4)),
      street: nested('streets'),
      residents: nested('people'),
    }),
    people: filter('people', personId, {
      name: stringFilter(NAMES),
      family: stringFilter(FAMILIES),
      sex: oneOf(['female', 'male']),
      birthYear: intFilter(oneOf(YEARS)),
      isLiving: fc.boolean(),
      isMarried: fc.boolean(),
      residence: nested('houses'),
    }),
  };
});

const orderOn = (...fields) =>
  many(fc.record({ field: oneOf(fields), direction: oneOf(['asc', 'desc']) }), 0, 3);
export const orders = {
  streets: orderOn('name'),
  houses: orderOn('number', 'street'),
  people: orderOn('name', 'family', 'birthYear'),
};

const anyPerson = fc.integer({ min: 1, max: 14 }).map(personId);
const anyHouse = fc.integer({ min: 1, max: 9 }).map(houseId);
const anyStreet = fc.integer({ min: 1, max: 5 }).map(streetId);
const change = (name, required, optional = {}) =>
  fc.tuple(
    fc.constant(name),
    fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required) }),
  );

/** A mutation's name and input. Many break a rule, and are there to be refused. */
export const changes = fc.oneof(
  change('move', { person: anyPerson, residence: anyHouse }, { household: fc.boolean() }),
  {
    weight: 3,
    arbitrary: change(
      'marry',
      { person: anyPerson, spouse: anyPerson },
      { moveIn: fc.boolean(), takeFamilyName: fc.boolean() },
    ),
  },
  change(
    'haveChild',
    { parent: anyPerson, name: oneOf([...NAMES, ' ']) },
    { otherParent: fc.option(anyPerson) },
  ),
  change('divorce', { person: anyPerson }),
  change('recordDeath', { person: anyPerson }, { year: fc.option(oneOf(YEARS)) }),
  change(
    'addPerson',
    { name: oneOf(NAMES), family: oneOf(FAMILIES) },
    { residence: anyHouse, isPrivate: fc.boolean() },
  ),
  change(
    'updatePerson',
    { person: anyPerson },
    { name: oneOf(NAMES), birthYear: fc.option(oneOf(YEARS)), isPrivate: fc.boolean() },
  ),
  { weight: 2, arbitrary: change('updatePerson', { person: anyPerson, parents: many(anyPerson, 0, 2) }) },
  change('removePerson', { person: anyPerson }),
  change('addStreet', { name: oneOf(STREETS) }),
  change('updateStreet', { street: anyStreet, name: oneOf(STREETS) }),
  change('removeStreet', { street: anyStreet }),
  change('addHouse', { street: anyStreet }, { number: fc.nat(4), name: oneOf(['2a', 'Tŷ Gwyn']) }),
  change('updateHouse', { house: anyHouse }, { street: anyStreet, number: fc.option(fc.nat(4)) }),
  change('removeHouse', { house: anyHouse }),
  change('updateVillage', { presentYear: oneOf([null, new Date().getFullYear() - 1]) }),
);
