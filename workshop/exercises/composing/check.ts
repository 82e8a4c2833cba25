import { assert } from '../../runner/checking/expect.ts';
import { screenCheck } from '../../runner/checking/screen-bench.ts';

export const check = screenCheck({
  async 'Each resident has a card'(screen) {
    const { houses, residentsOf, fullName, address } = screen.facts;
    for (const house of houses) {
      await screen.show('App', { id: house.id });
      screen.expectTexts(
        `At ${address(house)}, the list of cards`,
        'article h3',
        residentsOf(house).map(fullName),
        'Ask for all the `residents`, and map each of their `nodes` to a <PersonCard>.',
      );
      screen.expectText(
        'The <h2>',
        'h2',
        address(house),
        'Keep the house’s `name` in the fragment and in the heading.',
      );
    }
    screen.expectWholeList('residents');
  },
  async 'Each card has its own key'(screen) {
    await screen.show('App', { id: 4 });
    await screen.expectKeys('article');
  },
  async 'The house and all its cards take one request'(screen) {
    await screen.show('App', { id: 4 });
    screen.expectRequests(
      1,
      'To show one house',
      'App.tsx sends the only query. Spread the card’s fragment, and send no query of your own.',
    );
  },
  async 'The house leaves the card’s fields to the card'(screen) {
    await screen.show('App', { id: 4 });
    assert(
      screen.network.fieldsAsked('PersonCard_person').length > 0,
      'The request does not include PersonCard_person. Spread it inside `nodes { … }`.',
    );
    const copied = screen.network
      .fieldsAsked('HouseCard_house')
      .filter((field) => ['fullName', 'birthYear'].includes(field));
    assert(
      copied.length === 0,
      `HouseCard_house asks for ${copied.join(' and ')}, which only PersonCard shows. Remove that: the spread already fetches it.`,
    );
  },
});
