import { type ScreenBench, screenCheck } from '../../runner/checking/screen-bench.ts';

/** Leaves the server's answer waiting. */
async function rename(screen: ScreenBench, id: number, name: string) {
  await screen.show('App', { id });
  await screen.type('New name', name);
  screen.isHolding = true;
  await screen.click('Rename');
}

export const check = screenCheck({
  async 'The heading changes before the server answers'(screen) {
    const name = `Heol ${screen.facts.person(2).name}`;
    await rename(screen, 2, name);
    screen.expectTexts('While waiting, the heading', 'h1', [name]);
  },
  async 'The server has the last word'(screen) {
    await rename(screen, 1, ' Lôn Las ');
    await screen.answer();
    screen.expectRequests(2, 'For the screen and then one change');
    screen.expectTexts('After the answer comes, the heading', 'h1', ['Lôn Las']);
  },
  async 'A refusal brings the old name back'(screen) {
    const { street } = screen.facts;
    await rename(screen, 1, street(2).name);
    await screen.answer();
    screen.expectTexts(`After "${street(2).name}" is refused, the heading`, 'h1', [street(1).name]);
  },
});
