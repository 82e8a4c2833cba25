import { expect, test } from 'vitest';
import { openDatabase } from '../db/open.ts';
import { createApi } from './api.ts';

/** Sends an operation to a new village in memory. To send several to one village, pass the same `db`. */
async function run(query: string, db = openDatabase(':memory:')) {
  const response = await createApi(db).fetch('http://localhost/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query }),
  });
  return response.json();
}

test('a page of residents starts after its cursor', async () => {
  const { data } = await run(`{
    node(id: "${btoa('House:1')}") {
      ... on House { residents(first: 1, after: "2") { edges { node { name } } } }
    }
  }`);
  expect(data.node.residents.edges).toEqual([{ node: { name: 'Nia' } }]);
});

test('a person with no name is refused', async () => {
  const { data } = await run(`mutation {
    addPerson(input: { houseId: "${btoa('House:2')}", name: " " }) {
      house { residentCount }
      errors { field }
    }
  }`);
  expect(data.addPerson).toEqual({ house: { residentCount: 2 }, errors: [{ field: 'name' }] });
});
