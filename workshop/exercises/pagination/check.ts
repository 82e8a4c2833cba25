import { insist } from '../../runner/checking/expect.ts';
import { type ScreenBench, screenCheck } from '../../runner/checking/screen-bench.ts';

const PAGE = 4;

function expectFirst(screen: ScreenBench, count: number, when: string) {
  const { people, fullName } = screen.facts;
  screen.expectTexts(`${when}, the list`, 'li', people.slice(0, count).map(fullName));
}

export const check = screenCheck({
  async 'Four villagers come with the screen'(screen) {
    await screen.show('App');
    expectFirst(screen, PAGE, 'At first');
  },
  async 'More adds the next four'(screen) {
    await screen.show('App');
    await screen.click('More');
    expectFirst(screen, 2 * PAGE, 'After one press');
  },
  async 'Each request fetches only its own page'(screen) {
    await screen.show('App');
    await screen.click('More');
    screen.expectRequests(2, 'For two pages');
    for (const [at, { data }] of screen.wire.requests.entries()) {
      const count = JSON.stringify(data).split('"node":').length - 1;
      insist(count === PAGE, `Request ${at + 1} should fetch ${PAGE} people, but fetched ${count}.`);
    }
  },
  async 'The button goes when everyone is listed'(screen) {
    const { length } = screen.facts.people;
    await screen.show('App');
    for (let shown = PAGE; shown < length; shown += PAGE) await screen.click('More');
    expectFirst(screen, length, 'After the last page');
    insist(!screen.find('button', 'More'), `All ${length} people are listed, but the button is still there.`);
  },
  async 'It is disabled while a page is on its way'(screen) {
    await screen.show('App');
    screen.isHolding = true;
    await screen.click('More');
    insist(screen.get('button').hasAttribute('disabled'), 'While waiting, the button can still be pressed.');
    await screen.answer();
    insist(
      !screen.get('button').hasAttribute('disabled'),
      'The page has come, but the button is still disabled.',
    );
  },
});
