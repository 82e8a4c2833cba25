import { expectSame } from '../../runner/checking/expect.ts';
import { screenCheck } from '../../runner/checking/screen-bench.ts';
import type { Person } from '../given/village.ts';

const namesWith = (text: string, people: Person[]) =>
  people.map(({ name }) => name).filter((name) => name.toLowerCase().includes(text.toLowerCase()));

export const check = screenCheck({
  async 'Typing narrows the list'(screen) {
    const { people } = screen.facts.asProps;
    await screen.show('Directory', { people });
    for (const text of ['wen', 'L', 'zz', 'ol', '']) {
      await screen.type('Name', text);
      screen.expectTexts(`With "${text}" typed, the list`, 'li', namesWith(text, people));
    }
  },
  async 'Clear empties the box and brings everyone back'(screen) {
    const { people } = screen.facts.asProps;
    await screen.show('Directory', { people });
    await screen.type('Name', 'wen');
    await screen.click('Clear');
    expectSame('After Clear, the text in the box', (screen.get('textbox') as HTMLInputElement).value, '');
    screen.expectTexts('After Clear, the list', 'li', namesWith('', people));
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
    );
  },
});
