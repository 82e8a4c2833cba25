import { expect, test } from 'vitest';
import { houseId, ids, openVillage } from '../testing/village.ts';

const crowd = (size) => ({
  streets: [{ id: 1, name: 'Stryd Fawr' }],
  houses: [{ id: 1, street: 1, number: 1 }],
  people: Array.from({ length: size }, (_, i) => ({ id: i + 1, name: 'Siôn', residence: 1 })),
});

test('a page holds 100 when no size is given, and `first: 0` only counts', async () => {
  const { data } = openVillage(crowd(101));
  const PAGE = '{ edgeCount totalCount pageInfo { hasNextPage endCursor } }';
  expect(await data(`{ usual: allPeople ${PAGE} none: allPeople(first: 0) ${PAGE} }`)).toEqual({
    usual: {
      edgeCount: 100,
      totalCount: 101,
      pageInfo: { hasNextPage: true, endCursor: expect.any(String) },
    },
    none: { edgeCount: 0, totalCount: 101, pageInfo: { hasNextPage: true, endCursor: null } },
  });
});

const packed = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');

test.each([
  ['first: -1', '`first` cannot be negative, but is -1.'],
  ['last: 101', '`last` can be at most 100, but is 101.'],
  ['after: "junk"', '`after` is not a valid cursor: "junk".'],
  ['before: ""', '`before` is not a valid cursor: "".'],
  [`after: "${packed(['Person', 'one'])}"`, '`after` is not a valid cursor'],
  [`after: "${packed(['Person', 1, 2])}"`, '`after` is not a valid cursor'],
  [`after: "${packed({})}"`, '`after` is not a valid cursor'],
])('(%s) is an error that says so, at the root and nested', async (args, message) => {
  const { error } = openVillage();
  expect(await error(`{ allPeople(${args}) { totalCount } }`)).toContain(message);
  expect(await error(`{ house(databaseId: 1) { residents(${args}) { totalCount } } }`)).toContain(message);
});

test.each([
  'allPeople(orderBy: {field: name, direction: desc}',
  'allPeople(',
  'allStreets(orderBy: {field: name}',
  'search(q: "a"',
  'events(',
])('a cursor of people by name is refused by %s …)', async (field) => {
  const { data, error } = openVillage();
  const { endCursor } = (
    await data('{ allPeople(first: 1, orderBy: {field: name}) { pageInfo { endCursor } } }')
  ).allPeople.pageInfo;
  expect(await error(`{ ${field} after: "${endCursor}") { edgeCount } }`)).toContain('is from another order');
});

test.each([`{exact: "junk"}`, `{in: ["${ids.Nia}", ""]}`, `{exact: "${houseId(1)}"}`])(
  'the id filter %s is an error, even under `not`',
  async (id) => {
    const answer = await openVillage().answer(`{ allPeople(filter: {not: {id: ${id}}}) { totalCount } }`);
    expect(answer).toMatchObject({ data: null, errors: [{ extensions: { code: 'BAD_USER_INPUT' } }] });
  },
);

test('totalCount is right under aliases and fragments, each with its own filter', async () => {
  const { data } = openVillage();
  const { street } = await data(`
    { street(databaseId: 3) { houses(first: 2) { nodes {
      all: residents(first: 1) { ...Count }
      young: residents(filter: {birthYear: {gt: 2000}}) { ... on PersonConnection { n: totalCount } }
    } } } }
    fragment Count on PersonConnection { totalCount }`);
  expect(street.houses.nodes).toEqual([
    { all: { totalCount: 4 }, young: { n: 2 } },
    { all: { totalCount: 1 }, young: { n: 0 } },
  ]);
});

test('families counts all who match, commonest first, at the root and in each house', async () => {
  const { data, change, error } = openVillage();
  await change('move', { person: ids.Nia, residence: houseId(2) });
  await change('addPerson', { name: 'Taliesin', family: '', residence: houseId(2) });
  const found = await data(`{
    allPeople(first: 1, filter: {birthYear: {lt: 2000}}) { families(first: 4) { family count } none: families(first: 0) { count } }
    allHouses(first: 2) { nodes { residents { families { family count } } } }
  }`);
  const counts = (...pairs) => pairs.map(([family, count]) => ({ family, count }));
  expect(found.allPeople).toEqual({
    families: counts(['Davies', 5], ['Jones', 4], ['Williams', 3], ['Evans', 1]),
    none: [],
  });
  expect(found.allHouses.nodes.map((house) => house.residents.families)).toEqual([
    counts(['Jones', 1]),
    counts(['Williams', 3], ['Evans', 1]),
  ]);
  expect(await error('{ allPeople { families(first: -1) { count } } }')).toBe(
    '`first` cannot be negative, but is -1.',
  );
});

test('a page of ten from a crowded house reads eleven rows', async () => {
  const statements = await openVillage(crowd(500)).statements(
    '{ allHouses { nodes { residents(first: 10) { nodes { name } } } } }',
  );
  expect(statements.map(({ rows }) => rows)).toEqual([1, 11]);
});
