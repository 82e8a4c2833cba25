import { expectSame } from '../../runner/checking/expect.ts';
import { type ScreenBench, screenCheck } from '../../runner/checking/screen-bench.ts';
import type { Person } from '../given/village.ts';

const namesWith = (text: string, people: Person[]) =>
  people.map(({ name }) => name).filter((name) => name.toLowerCase().includes(text.toLowerCase()));

const boxText = (screen: ScreenBench) => (screen.get('textbox') as HTMLInputElement).value;

const COMPUTE = 'Keep only the text in state. Compute the list from `people` and the text on every render.';

export const check = screenCheck({
  async 'At first everyone is listed, each with their own key'(screen) {
    const { people } = screen.facts.asProps;
    await screen.show('Directory', { people });
    screen.expectTexts(
      'Before anything is typed, the list',
      'ul > li',
      namesWith('', people),
      'The text should start as an empty string, which every name includes.',
    );
    await screen.expectKeys('li', () => screen.show('Directory', { people: [...people].reverse() }));
  },
  async 'Typing narrows the list'(screen) {
    const { people } = screen.facts.asProps;
    await screen.show('Directory', { people });
    for (const text of ['wen', 'L', 'zz', 'ol', '']) {
      await screen.type('Name', text);
      expectSame(
        `With "${text}" typed, the text in the box`,
        boxText(screen),
        text,
        'The input needs both `value` and an `onChange` that stores `event.target.value`. Keep SearchBox outside Directory, or it loses the focus after each letter.',
      );
      screen.expectTexts(
        `With "${text}" typed, the list`,
        'li',
        namesWith(text, people),
        'Keep the text in Directory’s state, and filter `people` with `includes`. Put both the name and the text in lower case first.',
      );
    }
  },
  async 'Clear empties the box and brings everyone back'(screen) {
    const { people } = screen.facts.asProps;
    await screen.show('Directory', { people });
    await screen.type('Name', 'wen');
    await screen.click('Clear');
    expectSame(
      'After Clear, the text in the box',
      boxText(screen),
      '',
      'The button needs an `onClick` that sets the text to an empty string. The input’s `value` must come from that same state.',
    );
    screen.expectTexts('After Clear, the list', 'li', namesWith('', people), COMPUTE);
  },
  async 'New people are searched for the same text'(screen) {
    const { people } = screen.facts.asProps;
    await screen.show('Directory', { people: people.slice(0, 3) });
    await screen.type('Name', 'n');
    await screen.show('Directory', { people });
    screen.expectTexts(
      'With "n" typed and then more people passed in, the list',
      'li',
      namesWith('n', people),
      COMPUTE,
    );
  },
});
