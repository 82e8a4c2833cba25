import { assert } from '../../runner/checking/expect.ts';
import { type ScreenBench, screenCheck } from '../../runner/checking/screen-bench.ts';

const load = ({ code, network }: ScreenBench, count: number) =>
  code.get<(environment: unknown, count: number) => unknown>('VillageScreen.tsx', 'loadVillage')(
    network.environment,
    count,
  );

const USE_COUNT =
  'Declare `$count` on the query, use it in `allStreets(first: $count)`, and pass `{ count }` to loadQuery.';

export const check = screenCheck({
  async 'loadVillage sends the request before anything is rendered'(screen) {
    const queryRef = load(screen, 2);
    await screen.answer();
    screen.expectRequests(
      1,
      'After loadVillage is called',
      'Call `loadQuery(environment, query, { count })` in loadVillage.',
    );
    assert(queryRef, 'loadVillage should `return` what loadQuery gives it.');
  },
  async 'The screen shows the village and its first few streets'(screen) {
    const { name, streets } = screen.facts;
    for (const count of [2, 1, 3]) {
      await screen.show('VillageScreen', { queryRef: load(screen, count) });
      screen.expectText(
        'The <h1>',
        'h1',
        name,
        'Read the query with `usePreloadedQuery`, and show `viewer.villageName`.',
      );
      screen.expectTexts(
        `With a count of ${count}, the list`,
        'ul > li',
        streets.slice(0, count).map((street) => street.name),
        USE_COUNT,
      );
    }
  },
  async 'The server sends only that many streets'(screen) {
    for (const count of [1, 2]) {
      // Relay sends nothing for a query that the store can already answer.
      const before = screen.network.requests.length;
      load(screen, count);
      await screen.answer();
      const data = JSON.stringify(screen.network.requests[before]?.data ?? null);
      const sent = screen.facts.streets.filter(({ name }) => data.includes(name)).length;
      assert(
        sent === count,
        `With a count of ${count}, the number of streets fetched is ${sent}.\n${USE_COUNT}`,
      );
    }
  },
  async 'Each item has its own key'(screen) {
    await screen.show('VillageScreen', { queryRef: load(screen, 3) });
    await screen.expectKeys('li');
  },
  async 'It takes one request, which starts from the viewer'(screen) {
    await screen.show('VillageScreen', { queryRef: load(screen, 2) });
    screen.expectRequests(
      1,
      'To load and show the screen',
      'Read the data with `usePreloadedQuery`, from the same query that loadVillage sent.',
    );
    const roots = Object.keys(screen.network.requests[0]?.data ?? {}).filter((field) => field !== 'viewer');
    assert(roots.length === 0, `Ask for ${roots.join(' and ')} inside viewer { … }.`);
  },
  async 'It says that it is loading'(screen) {
    screen.isHolding = true;
    await screen.show('VillageScreen', { queryRef: load(screen, 2) });
    screen.expectShown(
      'Loading',
      'Before the answer comes',
      'A <Suspense> must be outside the component that waits. Put it around <Village>, with "Loading" in its `fallback`.',
    );
    await screen.answer();
    screen.expectAbsent(
      'Loading',
      'After the answer comes',
      'Put that text only in the `fallback` of the <Suspense>.',
    );
  },
});
