import { expect, test } from 'vitest';
import { generateVillage } from '../files/generate.ts';
import { houseId, ids, openVillage, personId } from '../testing/village.ts';

const RELAY = `query ($size: Int!, $ids: [ID!]!, $to: ID!) {
  allStreets(first: $size) { totalCount nodes { houses(first: $size) { totalCount nodes {
    name
    residents(first: $size) { totalCount families { count } edges { cursor node { residence { name } } } }
  } } } }
  allPeople(last: $size) { nodes {
    children: relationships(relationship: child) { totalCount }
    parents: relationships(relationship: parent) { nodes { marriages { spouse { name } } } }
    siblings: relationships(relationship: sibling) { edges { label } }
    kinship(to: $to) { label path { residence { id } } }
    familyTree(ancestors: 1, descendants: 1) { members { name } }
    events { nodes { people { name } } }
  } }
  search(q: "a", first: $size) { nodes { ... on Person { residence { number } } } }
  nodes(ids: $ids) { ... on Person { residence { name } } }
}`;

test('a query runs as many statements for a hundred of everything as for ten', async () => {
  const town = generateVillage({ people: 600, seed: 1 });
  const { statements, change } = openVillage(town);
  for (const { id } of town.people.slice(-20))
    await change('move', { person: personId(id), residence: houseId(1) });

  const run = (size) =>
    statements(RELAY, {
      size,
      ids: town.people.slice(-size).map(({ id }) => personId(id)),
      to: personId(town.people.at(-1).id),
    });
  const [few, many] = [await run(10), await run(100)];
  const rows = (log) => log.reduce((sum, each) => sum + each.rows, 0);
  expect(rows(many)).toBeGreaterThan(2 * rows(few));
  // A statement that may give many rows also checks the time. It is otherwise the same.
  const texts = (log) =>
    log.map(({ sql }) => sql.replace(/ and \(\S+ % 256 or in_time\(\)\)|[()]/g, '')).sort();
  expect(texts(many)).toEqual(texts(few));
});

test('the plain API runs one statement for each relation, in a village and in a town', async () => {
  const query =
    '{ streets { houses { residents { relationships(relationship: child) { residence { street { name } } } } } } }';
  expect(await openVillage().plain.statements(query)).toHaveLength(6);
  expect(await openVillage(generateVillage({ people: 600, seed: 1 })).plain.statements(query)).toHaveLength(
    6,
  );
});

test('nothing is counted unless a count is asked for, and a count alone reads no rows', async () => {
  const { statements } = openVillage();
  const counts = async (query) => (await statements(query)).map(({ sql }) => /count\(|sum\(/.test(sql));
  expect(
    await counts('{ allHouses { edgeCount pageInfo { hasNextPage } nodes { residents { nodes { id } } } } }'),
  ).toEqual([false, false]);
  expect(await counts('{ allHouses { totalCount @skip(if: true) edgeCount } }')).toEqual([false]);
  expect(await counts('{ allHouses { totalCount again: totalCount } }')).toEqual([true]);
});

test('the SQL log gives each statement’s parameters, rows and time, writes included, and only on request', async () => {
  const { statements, answer } = openVillage();
  expect(await statements('{ allPeople(filter: {family: {icontains: "JONES"}}) { nodes { id } } }')).toEqual([
    {
      sql: expect.stringMatching(/^select .* from "people" where .*instr/),
      params: ['jones', 101],
      rows: 5,
      ms: expect.any(Number),
    },
  ]);
  expect(
    await statements(`mutation { move(input: {person: "${ids.Nia}", residence: "${houseId(1)}"}) { ok } }`),
  ).toContainEqual(
    expect.objectContaining({ sql: expect.stringMatching(/^update "people"/), params: [1, 17], rows: 1 }),
  );
  expect(await answer('{ viewer { villageName } }')).not.toHaveProperty('extensions');
});
