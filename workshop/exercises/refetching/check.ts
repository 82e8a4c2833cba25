import { insist } from '../../runner/checking/expect.ts';
import type { Facts } from '../../runner/checking/facts.ts';
import { type ScreenBench, screenCheck } from '../../runner/checking/screen-bench.ts';

// In both villages, this person has a parent and a child.
const ID = 2;

function expectList(screen: ScreenBench, kind: keyof Facts['relatives'], when: string) {
  const { person, relatives } = screen.facts;
  screen.expectTexts(
    `${when}, ${person(ID).name}’s list`,
    'li',
    relatives[kind](person(ID)).map(({ name }) => name),
  );
}

export const check = screenCheck({
  async 'Parents come with the screen'(screen) {
    await screen.show('App', { id: ID });
    expectList(screen, 'parent', 'At first');
    screen.expectRequests(1, 'At first');
  },
  async 'Each button shows its kind of relative'(screen) {
    await screen.show('App', { id: ID });
    for (const kind of ['child', 'grandchild', 'parent'] as const) {
      await screen.click(kind);
      expectList(screen, kind, `After "${kind}" is pressed`);
    }
  },
  async 'A press fetches the relatives, and not the whole screen'(screen) {
    await screen.show('App', { id: ID });
    await screen.click('child');
    screen.expectRequests(2, 'For the screen and then one press');
    insist(
      !screen.wire.fieldsAsked().includes('birthYear'),
      'The second request asks for the whole screen again.',
    );
  },
  async 'The last list stays until the next has come'(screen) {
    await screen.show('App', { id: ID });
    screen.isHolding = true;
    await screen.click('child');
    screen.expectAbsent('(suspended)', 'A refetch outside a transition suspends the screen. While waiting');
    expectList(screen, 'parent', 'While waiting');
    await screen.answer();
    expectList(screen, 'child', 'After the answer comes');
  },
});
