import { expect, test } from 'vitest';
import { houseId, ids, openVillage } from '../../testing/village.ts';

test('streets list their houses by number, and houses their residents', async () => {
  const { plain, change } = openVillage();
  await change('updateHouse', { house: houseId(1), number: 7 });
  const { streets } = await plain.data('{ streets { name houses { number residents { name } } } }');
  expect(streets.map(({ name }) => name)).toEqual(['Afon Stryd', 'Glyn Stryd', 'Ysgol Stryd']);
  expect(streets[0].houses).toEqual([
    { number: 2, residents: [{ name: 'Gareth' }, { name: 'Gwen' }, { name: 'Ieuan' }] },
    { number: 3, residents: [{ name: 'John' }, { name: 'Anna' }] },
    { number: 7, residents: [{ name: 'Lowri' }] },
  ]);
});

test('aliases and fragments give Dafydd’s children and parents side by side', async () => {
  const { people } = await openVillage().plain.data(`
    fragment F0 on Person { name residence { name } }
    query { people { children: relationships(relationship: child) {...F0} parents: relationships(relationship: parent) {...F0} } }`);
  expect(people[1]).toEqual({
    children: [{ name: 'Arthur', residence: { name: '1 Glyn Stryd' } }],
    parents: [{ name: 'Lowri', residence: { name: '1 Afon Stryd' } }],
  });
});

test('search gives people, then houses, then streets', async () => {
  const { search } = await openVillage().plain.data('{ search(q: "ly") { __typename } }');
  expect(search.map(({ __typename }) => __typename)).toEqual(['Person', 'House', 'House', 'House', 'Street']);
});

test('a list is whole, however long', async () => {
  const { plain } = openVillage({
    people: Array.from({ length: 250 }, (_, i) => ({ id: i + 1, name: 'Siôn' })),
  });
  expect((await plain.data('{ people { id } }')).people).toHaveLength(250);
});

test('Nia marries, has a child and moves, and the Relay API knows her by the same id', async () => {
  const { plain, data } = openVillage();
  expect(
    await plain.data(`mutation {
      marry(input: {person: "${ids.Nia}", spouse: "${ids.Tristan}"}) { id }
      haveChild(input: {parent: "${ids.Nia}", name: "Mali"}) { family relationships(relationship: parent) { name } }
      move(input: {person: "${ids.Nia}", residence: "${houseId(1)}"}) { residence { name } }
    }`),
  ).toEqual({
    marry: { id: ids.Nia },
    haveChild: { family: 'Evans', relationships: [{ name: 'Tristan' }, { name: 'Nia' }] },
    move: { residence: { name: '1 Afon Stryd' } },
  });
  expect(await data(`{ person(id: "${ids.Nia}") { events { totalCount } } }`)).toEqual({
    person: { events: { totalCount: 3 } },
  });
});

test('a refusal is an error that says why, and by which field', async () => {
  const message = 'John Davies is already married to Anna Davies.';
  expect(
    await openVillage().plain.answer(
      `mutation { marry(input: {person: "${ids.Nia}", spouse: "${ids.John}"}) { id } }`,
    ),
  ).toMatchObject({
    data: { marry: null },
    errors: [
      {
        message,
        path: ['marry'],
        extensions: { code: 'REFUSED', errors: [{ field: 'spouse', messages: [message] }] },
      },
    ],
  });
});
