import fc from 'fast-check';
import { compileQuery } from 'graphql-jit';
import { beforeEach, expect, test, vi } from 'vitest';
import { filters, holds, orders, villages } from '../../testing/random.ts';
import { houseId, ids, openVillage } from '../../testing/village.ts';
import { RUNS_BEFORE_COMPILING } from './compiled.ts';

// The real compiler, watched.
vi.mock('graphql-jit', { spy: true });
beforeEach(() => vi.clearAllMocks());

let copies = 0;
/** The same query in text that the server has never seen, which it therefore does not compile. */
const unseen = (query) => `${query} # ${copies++}`;

async function checkAgreement({ answer }, query, variables) {
  const uncompiled = JSON.stringify(await answer(unseen(query), variables));
  // The first compiled run finds which columns it uses, and the second reads only those.
  for (let run = 0; run <= RUNS_BEFORE_COMPILING + 1; run++)
    expect(JSON.stringify(await answer(query, variables))).toBe(uncompiled);
  return JSON.parse(uncompiled);
}

test('a query is compiled once, and only when it keeps coming back', async () => {
  const { data } = openVillage();
  const query = unseen('{ streets { name } }');
  for (let run = 0; run < RUNS_BEFORE_COMPILING; run++) await data(query);
  expect(compileQuery).not.toHaveBeenCalled();

  await data(query);
  const ran = vi.spyOn(compileQuery.mock.results[0].value, 'query');
  await data(query);
  expect(compileQuery).toHaveBeenCalledOnce();
  expect(ran).toHaveBeenCalledOnce();
});

test('a compiled query is forgotten when many others have been compiled since', async () => {
  const { data } = openVillage();
  const queries = Array.from({ length: 101 }, () => unseen('{ villageName }'));
  for (const query of [...queries, queries[0]]) {
    for (let run = 0; run <= RUNS_BEFORE_COMPILING; run++) await data(query);
  }
  expect(compileQuery).toHaveBeenCalledTimes(102);
});

test('compiled and uncompiled agree on random villages, filters, switches and mistakes', async () => {
  const village = openVillage();
  const query = `query ($filter: PersonFilter, $orderBy: [PersonOrder!], $first: Int = 3, $text: String, $to: ID!, $a: Boolean!, $b: Boolean = true) {
    allPeople(filter: $filter, orderBy: $orderBy, first: $first) {
      totalCount @skip(if: $a)
      nodes { ...Home @include(if: $a) sex ...Home @skip(if: $b) kinship(to: $to) { label path { ...Home @include(if: $b) } } }
    }
    allHouses(first: 2) { edges { cursor node { residents(last: $first, filter: {name: {icontains: $text}}) { nodes { name } } } } }
    node(id: $to) { __typename ... on Person @include(if: $b) { birthYear } ... on House { name } }
    search(q: "a", first: 4) { nodes { ... on Node { id } ...Home } }
  }
  fragment Home on Person { fullName residence { name } }`;
  const variables = fc.record(
    {
      filter: fc.oneof(
        { weight: 9, arbitrary: filters.people },
        fc.constantFrom({ age: 3 }, { id: { exact: 'junk' } }),
      ),
      orderBy: orders.people,
      first: fc.constantFrom(0, 2, 5, 100, null, -1, 'two'),
      text: fc.constantFrom('a', null),
      to: fc.constantFrom(ids.Lowri, ids.Dafydd, ids.Dafydd, houseId(1)),
      a: fc.boolean(),
      b: fc.constantFrom(true, false, true, false, null),
    },
    { requiredKeys: ['to', 'a'] },
  );

  const outcomes = new Set();
  await holds(60, villages, variables, async (records, asked) => {
    village.load(records);
    const { data, errors } = await checkAgreement(village, query, asked);
    outcomes.add(`${data ? 'data' : 'no data'}, ${errors ? 'errors' : 'no errors'}`);
  });
  expect([...outcomes].sort()).toEqual(['data, errors', 'data, no errors', 'no data, errors']);
  expect(compileQuery.mock.results.map(({ value }) => typeof value.query)).toEqual(Array(4).fill('function'));
});

test.each([
  '{ person(databaseId: 1) { __proto__: name constructor: family toString: fullName } }',
  '{ person(databaseId: 1) { toString: fullName hasOwnProperty: residence { valueOf: name } } }',
  '{ __schema { types { name } } }',
  '{ person(databaseId: 1) { name @skip(if: true) } }',
  String.raw`{ allPeople(filter: {not: {name: {in: ["'\"\\ \u2028 ${'`${'}x} */", "Nia"]}}}) { totalCount } }`,
  'query ($in: Int = 1, $way: Direction) { allPeople(filter: {databaseId: {in: [2, $in]}}, orderBy: {field: name, direction: $way}) { nodes { name } } }',
])('compiled and uncompiled agree on %s', async (query) => {
  const village = openVillage();
  expect((await checkAgreement(village, query)).data).toBeTruthy();
  await checkAgreement(village, query, { in: null });
});

test.each([3, 12, 40])(
  'compiled and uncompiled agree on a house of %i, whether or not they fit a page',
  async (count) => {
    const people = Array.from({ length: count + 1 }, (_, i) => ({
      id: 100 - i,
      name: `Gwen ${i}`,
      residence: i === 0 ? 2 : 1,
      parents: i === 0 ? [] : [100],
      private: i === 1,
    }));
    const houses = [1, 2, 3].map((id) => ({ id, street: 1, number: id }));
    const village = openVillage({ streets: [{ id: 1, name: 'Heol' }], houses, people });
    const page = 'totalCount pageInfo { hasNextPage hasPreviousPage endCursor } nodes { name }';
    const query = `{ allHouses { nodes {
    residents(first: 10) { ${page} nodes {
      children: relationships(relationship: child, first: 10, last: 2) { ${page} }
      siblings: relationships(relationship: sibling, first: 10) { ${page} } } } } } }`;
    const countFor = async (viewer) =>
      (await checkAgreement(viewer, query)).data.allHouses.nodes[0].residents.totalCount;
    expect([await countFor(village), await countFor(village.visitor)]).toEqual([count, count - 1]);
  },
);
