import { expect, test } from 'vitest';
import { houseId, ids, openVillage, personId, streetId } from '../testing/village.ts';

test('an id resolves to the type that it was issued for, though street, house and person are all number 1', async () => {
  const { data, change } = openVillage();
  const { event } = await change('addStreet', { name: 'Lôn Las' });
  const wanted = [houseId(1), ids.Lowri, event.id, streetId(1), houseId(1)];
  expect(
    (await data('query ($wanted: [ID!]!) { nodes(ids: $wanted) { __typename id } }', { wanted })).nodes,
  ).toEqual(
    ['House', 'Person', 'Event', 'Street', 'House'].map((__typename, i) => ({ __typename, id: wanted[i] })),
  );
});

test.each([
  '',
  '17',
  'Person:17',
  personId(99),
  btoa('Person:017'),
  btoa('Person:-1'),
  btoa('Sheep:1'),
  `${personId(17)} `,
  'ŵ',
])('the id %j gives null', async (id) => {
  const { data } = openVillage();
  expect(await data('query ($id: ID!) { node(id: $id) { id } nodes(ids: [$id]) { id } }', { id })).toEqual({
    node: null,
    nodes: [null],
  });
});

test('single look-ups find Nia, her house and her street, and null for what is not there', async () => {
  const { data } = openVillage();
  expect(
    await data(`{
      person(id: "${ids.Nia}") { fullName }
      house(databaseId: 9) { name }
      street(name: "ysgol stryd") { databaseId }
      nobody: person(databaseId: 0) { id }
      nowhere: street(name: "Ysgol") { id }
    }`),
  ).toEqual({
    person: { fullName: 'Nia Evans' },
    house: { name: '3 Ysgol Stryd' },
    street: { databaseId: 3 },
    nobody: null,
    nowhere: null,
  });
});

test.each([
  [`person(id: "${houseId(1)}")`, `"${houseId(1)}" has the type House, not Person.`],
  ['house(id: "9")', '"9" is not an id. Use a value of House.id.'],
  ['person', 'Give exactly one of `id` and `databaseId`.'],
  ['street(databaseId: 1, name: "Afon Stryd")', 'Give exactly one of `id`, `databaseId` and `name`.'],
])('%s is refused', async (field, message) => {
  const { errors } = await openVillage().answer(`{ ${field} { id } }`);
  expect(errors).toMatchObject([{ message, extensions: { code: 'BAD_USER_INPUT' } }]);
});

test('the id of someone removed is never given to anyone else', async () => {
  const { change } = openVillage();
  await change('removePerson', { person: ids.Owain });
  expect(
    (await change('addPerson', { name: 'Mair', family: 'Puw' }, 'person { databaseId }')).person.databaseId,
  ).toBe(19);
});

test('houses have the addresses that their doors give them', async () => {
  const { data } = openVillage({
    streets: [{ id: 1, name: 'Glyn Stryd' }],
    houses: [
      { id: 1, street: 1, name: 'Tŷ Gwyn' },
      { id: 2, street: 1, number: 12, name: '12a' },
      { id: 3, street: 1, number: 3, name: 'Hafod' },
    ],
  });
  expect(
    (await data('{ viewer { streets { houses { nodes { name number } } } } }')).viewer.streets[0].houses
      .nodes,
  ).toEqual([
    { name: 'Hafod, 3 Glyn Stryd', number: 3 },
    { name: '12a Glyn Stryd', number: 12 },
    { name: 'Tŷ Gwyn, Glyn Stryd', number: null },
  ]);
});
