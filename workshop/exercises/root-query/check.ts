import { insist } from '../../runner/checking/expect.ts';
import { type ScreenBench, screenCheck } from '../../runner/checking/screen-bench.ts';

const load = ({ code, wire }: ScreenBench, count: number) =>
  code.get<(environment: unknown, count: number) => unknown>('VillageScreen.tsx', 'loadVillage')(
    wire.environment,
    count,
  );

export const check = screenCheck({
  async 'loadVillage asks before anything is rendered'(screen) {
    const queryRef = load(screen, 2);
    await screen.answer();
    screen.expectRequests(1, 'After loadVillage is called');
    insist(queryRef, 'loadVillage should return what loadQuery gives it.');
  },
  async 'The screen shows the village and its first few streets'(screen) {
    const { name, streets } = screen.facts;
    for (const count of [2, 1, 3]) {
      await screen.show('VillageScreen', { queryRef: load(screen, count) });
      screen.expectTexts('The <h1>', 'h1', [name]);
      screen.expectTexts(
        `With a count of ${count}, the list`,
        'li',
        streets.slice(0, count).map((street) => street.name),
      );
    }
  },
  async 'It takes one request, which starts from the viewer'(screen) {
    await screen.show('VillageScreen', { queryRef: load(screen, 2) });
    screen.expectRequests(1, 'To load and show the screen');
    const roots = Object.keys(screen.wire.requests[0]?.data ?? {}).filter((field) => field !== 'viewer');
    insist(roots.length === 0, `Ask for ${roots.join(' and ')} inside viewer { … }.`);
  },
  async 'It says that it is loading'(screen) {
    screen.isHolding = true;
    await screen.show('VillageScreen', { queryRef: load(screen, 2) });
    screen.expectShown(
      'Loading',
      'A <Suspense> must be outside the component that waits. Before the answer comes',
    );
    await screen.answer();
    screen.expectAbsent('Loading', 'After the answer comes');
  },
});
