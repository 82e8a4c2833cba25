import { expect, onTestFinished, test, vi } from 'vitest';
import { houseId, ids, openVillage, subscribe } from '../testing/village.ts';
import { move } from '../village/mutations/move.ts';
import { Village } from '../village/village.ts';

const WATCH =
  'subscription ($after: ID) { villageChanged(after: $after) { summary people { residence { residents { totalCount } } } } }';
const toLowris = (person) => ({ person, residence: houseId(1) });
const news = (name, totalCount) => ({
  data: {
    villageChanged: {
      summary: `${name} moved to 1 Afon Stryd.`,
      people: [{ residence: { residents: { totalCount } } }],
    },
  },
});

test('history pages from the newest event back, in either language', async () => {
  const { change, data } = openVillage();
  for (const person of [ids.Nia, ids.Owain, ids.Lloyd]) await change('move', toLowris(person));
  const { events } = await data('{ events(first: 2) { nodes { at summary } pageInfo { endCursor } } }');

  expect(events.nodes.map(({ summary }) => summary.split(' ')[0])).toEqual(['Lloyd', 'Owain']);
  expect(new Date(events.nodes[0].at).toISOString()).toBe(events.nodes[0].at);
  expect(
    await data(`{ events(after: "${events.pageInfo.endCursor}") { nodes { summary(language: cy) } } }`),
  ).toEqual({
    events: { nodes: [{ summary: 'Symudodd Nia Evans i gartref newydd, 1 Afon Stryd.' }] },
  });
});

test('a subscriber is sent each change with fresh data, and no refusal', async () => {
  const village = openVillage();
  const live = await subscribe(village, WATCH);
  await village.change('move', toLowris(ids.Nia));
  expect(await live.next()).toEqual(news('Nia Evans', 2));

  await village.change('divorce', { person: ids.Nia });
  await village.change('move', toLowris(ids.Owain));
  expect(await live.next()).toEqual(news('Owain Thomas', 3));
});

test('a subscriber who says what they last saw is sent what they missed', async () => {
  const village = openVillage();
  const { event } = await village.change('move', toLowris(ids.Nia));
  await village.change('move', toLowris(ids.Owain));
  expect(await (await subscribe(village, WATCH, { after: event.id })).next()).toEqual(
    news('Owain Thomas', 3),
  );
});

test('a change made through another connection is sent too, but not one in another village', async () => {
  const [village, elsewhere] = [openVillage(), openVillage()];
  const beside = new Village(village.village.file);
  onTestFinished(() => beside.close());
  const live = await subscribe(village, WATCH);

  await elsewhere.change('move', toLowris(ids.Owain));
  move(beside.context('clerk'), toLowris(ids.Nia));
  expect(await live.next()).toEqual(news('Nia Evans', 2));
});

test('the stream ends when the village is replaced, and one that is dropped leaves nothing behind', async () => {
  const village = openVillage();
  const [kept, dropped] = [await subscribe(village, WATCH), await subscribe(village, WATCH)];
  const ending = kept.next();
  await vi.waitFor(() => expect(village.village.listenerCount('change')).toBe(2));
  await dropped.stop();
  await vi.waitFor(() => expect(village.village.listenerCount('change')).toBe(1));

  village.load({});
  expect(await ending).toBeNull();
});

test('a client that cannot take a stream is told what to send', async () => {
  const { errors } = await openVillage().answer(WATCH, {}, { accept: 'application/json' });
  expect(errors[0].message).toContain('send `Accept: text/event-stream`');
});
