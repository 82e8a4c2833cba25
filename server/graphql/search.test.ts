import { expect, test } from 'vitest';
import { openVillage, personId, streetId } from '../testing/village.ts';

const VILLAGE = {
  streets: [{ id: 1, name: 'Heol Glyndŵr' }],
  houses: [{ id: 1, street: 1, name: 'Tŷ Gwyn' }],
  people: [
    { id: 1, name: 'Siân', family: 'O’Neill' },
    { id: 2, name: 'Owain', family: 'Glyndŵr' },
    { id: 3, name: 'Dai "100%"', family: 'a_b' },
    { id: 4, name: '李', family: '🐑' },
  ],
};

const NAMES = 'nodes { ... on Person { name } ... on House { name } ... on Street { name } }';
const find = async ({ data }, q) =>
  (await data(`query ($q: String!) { search(q: $q) { ${NAMES} } }`, { q })).search.nodes.map(
    ({ name }) => name,
  );

test.each([
  ['sian', ['Siân']],
  ['SIA\u0302N', ['Siân']],
  ["  an   o'ne ", ['Siân']],
  ['glyndwr', ['Owain', 'Tŷ Gwyn, Heol Glyndŵr', 'Heol Glyndŵr']],
  ['ty', ['Tŷ Gwyn, Heol Glyndŵr']],
  ['s', ['Siân']],
  ['b', ['Dai "100%"']],
  ['%', ['Dai "100%"']],
  ['_', ['Dai "100%"']],
  ['"100', ['Dai "100%"']],
  ['李', ['李']],
  ['🐑', ['李']],
  ['sian OR owain', []],
  ['si*', []],
  ['\u0000\u0001', []],
  ['\ud83d', []],
  ['', []],
  ['  ', []],
])('searching for %j finds %j', async (q, names) => {
  expect(await find(openVillage(VILLAGE), q)).toEqual(names);
});

test('results page across people, houses and streets, in both directions', async () => {
  const { data } = openVillage(VILLAGE);
  const page = async (args) =>
    (
      await data(
        `{ search(q: "glyn", ${args}) { totalCount ${NAMES} pageInfo { hasNextPage hasPreviousPage endCursor } } }`,
      )
    ).search;
  const { endCursor } = (await page('first: 2')).pageInfo;

  expect(await page(`after: "${endCursor}"`)).toMatchObject({
    totalCount: 3,
    nodes: [{ name: 'Heol Glyndŵr' }],
    pageInfo: { hasNextPage: false, hasPreviousPage: true },
  });
  expect(await page(`last: 1, before: "${endCursor}"`)).toMatchObject({
    nodes: [{ name: 'Owain' }],
    pageInfo: { hasNextPage: true, hasPreviousPage: false },
  });
});

test('a renamed street’s houses are found by their new address, and someone removed is not found', async () => {
  const village = openVillage(VILLAGE);
  await village.change('updateStreet', { street: streetId(1), name: 'Lôn Las' });
  await village.change('removePerson', { person: personId(2) });
  expect(await find(village, 'glyndwr')).toEqual([]);
  expect(await find(village, 'gwyn, lon')).toEqual(['Tŷ Gwyn, Lôn Las']);
});
