import { assert, quote } from '../../runner/checking/expect.ts';
import { type ScreenBench, screenCheck } from '../../runner/checking/screen-bench.ts';

const PAGE = 4;

function expectFirst(screen: ScreenBench, count: number, when: string, cause: string) {
  const { people, fullName } = screen.facts;
  screen.expectTexts(`${when}, the list`, 'ul > li', people.slice(0, count).map(fullName), cause);
}

function causeOfWrongPage({ network }: ScreenBench): string {
  const [, request] = network.requests;
  if (!request) return 'No request was sent. The button needs `onClick={() => loadNext(4)}`.';
  if (!Object.values(request.variables).includes(PAGE))
    return `The request was sent with ${quote(request.variables)}. Tell loadNext how many to fetch: \`loadNext(4)\`.`;
  return 'Use `loadNext`, and not `refetch`, and show the `data` that `usePaginationFragment` returns.';
}

export const check = screenCheck({
  async 'Four villagers come with the screen'(screen) {
    await screen.show('App');
    screen.expectRequests(
      1,
      'Before More is pressed',
      '`onClick={loadNext(4)}` calls it while rendering. Give a function: `onClick={() => loadNext(4)}`.',
    );
    expectFirst(screen, PAGE, 'At first', 'The count needs `defaultValue: 4`, and goes to `first`.');
  },
  async 'More adds the next four'(screen) {
    await screen.show('App');
    await screen.click('More');
    expectFirst(screen, 2 * PAGE, 'After one press', causeOfWrongPage(screen));
  },
  async 'Each request fetches only its own page'(screen) {
    await screen.show('App');
    await screen.click('More');
    screen.expectRequests(2, 'For two pages', 'Call `loadNext` once for each press.');
    for (const [at, { data }] of screen.network.requests.entries()) {
      const count = JSON.stringify(data).split('"node":').length - 1;
      assert(
        count === PAGE,
        `Request ${at + 1} should fetch ${PAGE} people, but fetched ${count}. Use \`loadNext\`, which asks only for the people after the last cursor.`,
      );
    }
  },
  async 'The button goes when everyone is listed'(screen) {
    const { length } = screen.facts.people;
    await screen.show('App');
    for (let shown = PAGE; shown < length; shown += PAGE) await screen.click('More');
    expectFirst(screen, length, 'After the last page', 'Each press should call `loadNext(4)`.');
    assert(
      !screen.find('button', 'More'),
      `All ${length} people are listed, but the button is still there. Show it only while \`hasNext\` is true.`,
    );
  },
  async 'It is disabled while a page is loading'(screen) {
    await screen.show('App');
    screen.isHolding = true;
    await screen.click('More');
    assert(screen.find('button'), 'While waiting, the button has gone. Keep it on the page, and disable it.');
    assert(
      screen.get('button').hasAttribute('disabled'),
      'While waiting, the button can still be pressed. Add `disabled={isLoadingNext}`.',
    );
    await screen.answer();
    assert(
      !screen.get('button').hasAttribute('disabled'),
      'The page has come, but the button is still disabled. Use `disabled={isLoadingNext}`.',
    );
  },
  async 'Each item has its own key'(screen) {
    await screen.show('App');
    await screen.expectKeys('li');
  },
});
