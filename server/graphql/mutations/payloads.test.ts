import { expect, test, vi } from 'vitest';
import { houseId, ids, openVillage, streetId, subscribe } from '../../testing/village.ts';

const EDGES = 'edges { cursor node { id } }';

test.each([
  ['addStreet', { name: 'Lôn Las' }, 'streetEdge', `{ list: allStreets { ${EDGES} } }`],
  ['addPerson', { name: 'Mali', family: '' }, 'personEdge', `{ list: allPeople { ${EDGES} } }`],
  ['haveChild', { parent: ids.Nia, name: 'Mali' }, 'childEdge', `{ list: allPeople { ${EDGES} } }`],
  ['divorce', { person: ids.Gareth }, 'eventEdge', `{ list: events { ${EDGES} } }`],
  [
    'addHouse',
    { street: streetId(1), name: 'Tŷ Gwyn' },
    'houseEdge',
    `{ street(databaseId: 1) { list: houses { ${EDGES} } } }`,
  ],
])('%s gives the edge that its list now ends with', async (mutation, input, edge, query) => {
  const { change, data } = openVillage();
  const payload = await change(mutation, input, `${edge} { cursor node { id } }`);
  const { list, street } = await data(query);
  expect(payload[edge]).toEqual((list ?? street.list).edges.at(-1));
});

test('a refused change has no edge', async () => {
  const fields = 'houseEdge { cursor } eventEdge { cursor } viewer { allHouses { totalCount } }';
  expect(await openVillage().change('addHouse', { street: streetId(1), number: 1 }, fields)).toMatchObject({
    ok: false,
    houseEdge: null,
    eventEdge: null,
    viewer: { allHouses: { totalCount: 10 } },
  });
});

test('a payload offers the other records that its change altered', async () => {
  const { change } = openVillage();
  const residents = '{ name residents { totalCount } }';
  const rename = await change('updateStreet', { street: streetId(1), name: 'Y Cei' }, 'houses { name }');
  expect(rename.houses.map(({ name }) => name)).toEqual(['1 Y Cei', '2 Y Cei', '3 Y Cei']);

  const household = { person: ids.Gareth, residence: houseId(9), household: true };
  expect((await change('move', household, 'movers { name residence { id } }')).movers).toEqual(
    ['Gareth', 'Gwen', 'Ieuan'].map((name) => ({ name, residence: { id: houseId(9) } })),
  );
  expect(
    await change('marry', { person: ids.Tristan, spouse: ids.Nia }, `formerResidence ${residents}`),
  ).toMatchObject({ formerResidence: { name: '3 Ysgol Stryd', residents: { totalCount: 3 } } });
  expect(await change('removePerson', { person: ids.Ieuan }, `residence ${residents}`)).toMatchObject({
    residence: { name: '3 Ysgol Stryd', residents: { totalCount: 2 } },
  });
  expect(
    await change(
      'updateHouse',
      { house: houseId(9), street: streetId(1), number: 9 },
      'formerStreet { name }',
    ),
  ).toMatchObject({ formerStreet: { name: 'Ysgol Stryd' } });
});

test('a move and its undo affect the person, the two houses and the undated, and only the clerk is told so', async () => {
  const { change, data, visitor } = openVillage();
  const { event } = await change('move', { person: ids.Nia, residence: houseId(1) });
  await change('undo', { event: event.id });

  const query = '{ events { nodes { affected { ids fields } } } }';
  const fields = expect.arrayContaining(['Query.events', 'Street.houses(filter)', 'Query.households']);
  // Owain has no year of birth, so any change to the timeline may change his estimate.
  expect((await data(query)).events.nodes).toEqual([
    { affected: { ids: [ids.Nia, houseId(1), houseId(9), ids.Owain], fields } },
    { affected: { ids: [ids.Nia, houseId(9), houseId(1), ids.Owain], fields } },
  ]);
  expect((await visitor.data(query)).events.nodes).toEqual([{ affected: null }, { affected: null }]);
});

test('villageUpdated starts with the version, which changes with an event and with a new village', async () => {
  const village = openVillage();
  const version = async () => (await village.data('{ viewer { version } }')).viewer.version;
  const first = await version();
  const live = await subscribe(village, 'subscription { villageUpdated { version event { kind } } }');
  expect((await live.next()).data.villageUpdated).toEqual({ version: first, event: null });

  await village.change('addStreet', { name: 'Lôn Las' });
  const second = await version();
  expect((await live.next()).data.villageUpdated).toEqual({ version: second, event: { kind: 'addStreet' } });

  village.load({});
  expect(await live.next()).toBeNull();
  expect(new Set([first, second, await version()]).size).toBe(3);
});

test('a villageUpdated stream that is dropped leaves nothing behind', async () => {
  const village = openVillage();
  const live = await subscribe(village, 'subscription { villageUpdated { version } }');
  await vi.waitFor(() => expect(village.village.listenerCount('change')).toBe(1));
  await live.stop();
  await vi.waitFor(() => expect(village.village.listenerCount('change')).toBe(0));
});
