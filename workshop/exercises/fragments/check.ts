import { assert } from '../../runner/checking/expect.ts';
import { screenCheck } from '../../runner/checking/screen-bench.ts';

const NEEDED = ['person', 'id', '__typename', 'fullName', 'name', 'family', 'residence'];

export const check = screenCheck({
  async 'The card shows their full name'(screen) {
    const { person, fullName } = screen.facts;
    await screen.show('App', { id: 5 });
    screen.expectText(
      'The <h2>',
      'article h2',
      fullName(person(5)),
      'A component sees only the fields in its own fragment, so ask for `fullName` there. Read it from what `useFragment` returns, and not from the prop.',
    );
  },
  async 'It shows their address, if they have one'(screen) {
    const { person, house, address } = screen.facts;
    for (const { id, name, residence } of [person(5), person(6)]) {
      await screen.show('App', { id });
      screen.expectText(
        `For ${name}, the <p>`,
        'article p',
        residence ? address(house(residence)) : 'No known home',
        "Ask for `residence { name }` in the fragment. It may be null: `person.residence?.name ?? 'No known home'`.",
      );
    }
  },
  async 'One request fetches what is shown, and no more'(screen) {
    await screen.show('App', { id: 5 });
    screen.expectRequests(
      1,
      'To show one person',
      'App.tsx sends the only query. The card should only call `useFragment`.',
    );
    const extra = screen.network.fieldsAsked().filter((field) => !NEEDED.includes(field));
    assert(
      extra.length === 0,
      `The request asks for ${extra.join(' and ')}, which the card does not show. Remove that from the fragment.`,
    );
  },
  async 'The card follows the store'(screen) {
    await screen.show('App', { id: 5 });
    await screen.editStore('Person', 5, { fullName: 'Taliesin Fardd', name: 'Taliesin', family: 'Fardd' });
    screen.expectText(
      'After a change of name in the store, the <h2>',
      'article h2',
      'Taliesin Fardd',
      'Show what `useFragment` returns. A copy in state does not change.',
    );
  },
});
