import { globalId } from '../../../server/village/global-id.ts';
import type { Check } from '../../runner/checking/check.ts';
import { assert, quote } from '../../runner/checking/expect.ts';
import { type ScreenBench, screenCheck } from '../../runner/checking/screen-bench.ts';
import { Mistake } from '../../runner/mistake.ts';

const FIRST_PERSON = globalId('Person', 1);
const NOBODY = 999;

const BOUNDARY =
  'ErrorBoundary needs `static getDerivedStateFromError()`, which returns `{ hasFailed: true }`, and a `render` that then returns the message. In Profile, put it around `<Details />`.';

async function show(screen: ScreenBench, id: number, to = FIRST_PERSON) {
  screen.network.allowsErrors = true;
  await screen.show('Profile', { id, to });
}

/** For a card that should not throw. A boundary would hide the learner's own mistake, so this reports it. */
async function expectCard(screen: ScreenBench, id: number, to: string, text: string, cause: string) {
  const name = screen.facts.fullName(screen.facts.person(id));
  await show(screen, id, to);
  if (screen.caught.length > 0)
    throw new Mistake(
      `The card for ${name} threw an error. ${screen.code.explain(screen.caught[0])}\n${cause}`,
    );
  assert(
    !screen.find('alert'),
    `Nothing failed for ${name}, but the boundary shows its message. Show it only if \`this.state.hasFailed\`, which starts as false.`,
  );
  screen.expectText('The heading', 'h2', name, 'Keep the starter’s heading, with `person.fullName`.');
  screen.expectText(`For ${name}, the paragraph`, 'p', text, cause);
}

/** For a card that should throw, and be caught. */
async function expectCaught(screen: ScreenBench, when: string, render: () => Promise<void>) {
  await render().catch((error) => {
    if (error instanceof Mistake) throw error;
    throw new Mistake(`${when}, nothing caught this error: ${quote(error?.message)}\n${BOUNDARY}`);
  });
  assert(
    screen.caught.length > 0,
    `${when}, the card should throw, but does not. Add \`@required(action: THROW)\` to \`person\`.`,
  );
  screen.expectText(`${when}, the message`, '[role=alert]', 'Could not show this person', BOUNDARY);
}

const { steps, answer } = screenCheck({
  async 'A relative’s card has the label'(screen) {
    const cause =
      'Put `@catch` on `kinship`. The label is then at `kinship.value?.label`, if `kinship.ok` is true.';
    const [grandchild] = screen.facts.relatives.grandchild(screen.facts.person(1));
    // The second village does not record anybody's sex.
    const label = screen.facts.person(1).sex ? 'grandmother' : 'grandparent';
    await expectCard(screen, grandchild?.id ?? 0, FIRST_PERSON, label, cause);
  },
  async 'A null kinship means "Not related"'(screen) {
    const cause = 'A null is not an error: `kinship.ok` is true, and `kinship.value` is null.';
    await expectCard(screen, 6, FIRST_PERSON, 'Not related', cause);
  },
  async 'A kinship that failed says so, and the name is still shown'(screen) {
    const cause = 'Without `@catch`, an error looks like a null. Add it to `kinship`, and test `kinship.ok`.';
    await expectCard(screen, 2, 'not an id', 'Could not find out', cause);
  },
  async 'A missing person throws, and the boundary shows its message'(screen) {
    await expectCaught(screen, 'For a person who does not exist', () => show(screen, NOBODY));
    const [error] = screen.caught;
    assert(
      String(error).includes('@required'),
      `The boundary caught ${quote(String(error))}. Let Relay throw, which names the field and gives you a type with no null: add \`@required(action: THROW)\` to \`person\`.`,
    );
  },
  async 'The boundary also catches a fault on the server'(screen) {
    screen.network.isFaulty = true;
    await expectCaught(screen, 'When the server fails', () => show(screen, 2));
  },
  async 'One card’s error leaves the others on the page'(screen) {
    screen.network.allowsErrors = true;
    await expectCaught(screen, 'With four cards', () => screen.show('App'));
    const { person, fullName } = screen.facts;
    const names = [5, 6, 2].map((id) => fullName(person(id)));
    screen.expectTexts('The list of headings', 'h2', names, 'Each Profile needs a boundary of its own.');
  },
});

export const check: Check = {
  steps,
  // One field is meant to fail here, so the preview must not call that a mistake.
  answer: async (trial, request) => ({ response: (await answer(trial, request)).response }),
};
