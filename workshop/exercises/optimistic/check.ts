import { assert, expectSame } from '../../runner/checking/expect.ts';
import { type ScreenBench, screenCheck } from '../../runner/checking/screen-bench.ts';

const KEEP =
  'The starter did this already. Change only what is passed to `commit`, and keep its `onCompleted`.';

const ROLLBACK =
  'Relay rolls back only an `optimisticResponse` or an `optimisticUpdater`. Do not change the store in any other way.';

/** Sends the mutation, and holds back the server's answer. */
async function rename(screen: ScreenBench, id: number, name: string) {
  await screen.show('App', { id });
  const box = screen.get('textbox', 'New name') as HTMLInputElement;
  expectSame('At first, the text in the box', box.value, '', KEEP);
  await screen.type('New name', name);
  screen.isHolding = true;
  await screen.click('Rename');
}

export const check = screenCheck({
  async 'The heading changes before the server answers'(screen) {
    const name = `Heol ${screen.facts.person(2).name}`;
    await rename(screen, 2, name);
    screen.expectText(
      'While waiting, the heading',
      'h1',
      name,
      'Pass an `optimisticResponse` to `commit`. It starts with `updateStreet`, and its `street` needs `id: streetId` as well as the name.',
    );
  },
  async 'The optimistic response has every field of the mutation'(screen) {
    await rename(screen, 2, 'Lôn Las');
    const records = Object.values(screen.network.environment.getStore().getSource().toJSON());
    // An answer that uses optimisticUpdater has no payload in the store.
    const payload = records.find((record) => record?.__typename === 'UpdateStreetPayload');
    assert(
      !payload || payload.errors !== undefined,
      'The mutation asks for `errors` too, so Relay warns that it is missing. You expect none: `errors: []`.',
    );
  },
  async 'The server’s answer replaces the optimistic one'(screen) {
    await rename(screen, 1, ' Lôn Las ');
    await screen.answer();
    screen.expectRequests(
      2,
      'For the screen and then one change',
      'Call `commit` once, and send no other query.',
    );
    screen.expectText(
      'After the answer comes, the heading',
      'h1',
      'Lôn Las',
      'Send the new `name` in the input, and ask for `street { id name }` in the payload.',
    );
    assert(!screen.find('alert'), `A change that was made should show no problem. ${KEEP}`);
  },
  async 'A refusal brings the old name back'(screen) {
    const { street } = screen.facts;
    await rename(screen, 1, street(2).name);
    await screen.answer();
    screen.expectText(`After "${street(2).name}" is refused, the heading`, 'h1', street(1).name, ROLLBACK);
    assert(screen.find('alert')?.textContent, `The reason for the refusal is not shown. ${KEEP}`);
  },
  async 'A fault on the server brings the old name back'(screen) {
    await rename(screen, 1, 'Lôn Las');
    screen.network.isFaulty = true;
    await screen.answer();
    screen.expectText('After the server fails, the heading', 'h1', screen.facts.street(1).name, ROLLBACK);
  },
});
