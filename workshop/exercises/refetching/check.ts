import { assert, expectSame, quote } from '../../runner/checking/expect.ts';
import type { Facts } from '../../runner/checking/facts.ts';
import { type ScreenBench, screenCheck } from '../../runner/checking/screen-bench.ts';

// In both villages, this person has a parent and a child.
const ID = 2;

function expectList(screen: ScreenBench, kind: keyof Facts['relatives'], when: string, cause: string) {
  const { person, relatives } = screen.facts;
  screen.expectTexts(
    `${when}, ${person(ID).name}’s list`,
    'ul > li',
    relatives[kind](person(ID)).map(({ name }) => name),
    cause,
  );
}

/** Relay ignores a variable that the fragment does not declare, so the request shows what went wrong. */
function causeOfWrongList({ network }: ScreenBench, kind: string, requestsBefore: number): string {
  const request = network.requests[requestsBefore];
  if (!request) return 'No request was sent. Call `refetch` when a button is pressed, with the new kind.';
  const { id, ...variables } = request.variables;
  if (Object.values(variables).includes(kind))
    return 'The right kind was sent. Use that variable as the argument of `relationships`, and show the data that `useRefetchableFragment` returns.';
  const [name] = Object.keys(variables);
  if (!name) return 'The refetch has no variable for the kind. Declare one with `@argumentDefinitions`.';
  return `The refetch sent ${quote(variables)}. Relay ignores a variable that the fragment does not declare, so use the name from \`@argumentDefinitions\`: \`refetch({ ${name}: … })\`.`;
}

function expectPressed(screen: ScreenBench, kind: string, when: string) {
  const cause =
    'Keep the starter’s `shown` state, its call to `setShown`, and `aria-pressed` on each button.';
  expectSame(`${when}, the list of pressed buttons`, screen.texts('[aria-pressed=true]'), [kind], cause);
}

const TRANSITION = 'A refetch outside a transition suspends the screen. Call it inside `startTransition`.';

export const check = screenCheck({
  async 'Parents come with the screen'(screen) {
    await screen.show('App', { id: ID });
    expectList(screen, 'parent', 'At first', 'The argument needs `defaultValue: parent`.');
    screen.expectRequests(1, 'At first', 'Call `refetch` only when a button is pressed.');
    screen.expectWholeList('relationships');
  },
  async 'Each button shows its kind of relative'(screen) {
    await screen.show('App', { id: ID });
    expectPressed(screen, 'parent', 'At first');
    for (const kind of ['child', 'grandchild', 'parent'] as const) {
      const before = screen.network.requests.length;
      await screen.click(kind);
      const when = `After "${kind}" is pressed`;
      expectList(screen, kind, when, causeOfWrongList(screen, kind, before));
      expectPressed(screen, kind, when);
    }
  },
  async 'A press fetches the relatives, and not the whole screen'(screen) {
    await screen.show('App', { id: ID });
    await screen.click('child');
    screen.expectRequests(2, 'For the screen and then one press', 'Call `refetch` once for each press.');
    assert(
      !screen.network.fieldsAsked().includes('birthYear'),
      'The second request asks for the whole screen again. Refetch only this fragment, with `useRefetchableFragment`.',
    );
  },
  async 'The last list stays until the next has come'(screen) {
    await screen.show('App', { id: ID });
    screen.isHolding = true;
    await screen.click('child');
    screen.expectAbsent('(suspended)', 'While waiting', TRANSITION);
    expectList(screen, 'parent', 'While waiting', TRANSITION);
    await screen.answer();
    expectList(
      screen,
      'child',
      'After the answer comes',
      'Show the data that `useRefetchableFragment` returns.',
    );
    assert(
      screen.elements('[aria-busy=true]').length === 0,
      'The answer has come, but `aria-busy` is still true. Give it `isPending`, or leave it out.',
    );
  },
  async 'Each item and each button has its own key'(screen) {
    // In both villages, this person has two parents.
    await screen.show('App', { id: 5 });
    await screen.expectKeys('li');
    await screen.expectKeys('button', () => screen.click('child'));
  },
});
