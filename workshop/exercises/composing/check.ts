import { insist } from '../../runner/checking/expect.ts';
import { screenCheck } from '../../runner/checking/screen-bench.ts';

export const check = screenCheck({
  async 'Each resident has a card'(screen) {
    const { houses, residentsOf, fullName, address } = screen.facts;
    for (const house of houses.slice(1, 4)) {
      await screen.show('App', { id: house.id });
      screen.expectTexts(
        `At ${address(house)}, the list of cards`,
        'article h3',
        residentsOf(house).map(fullName),
      );
    }
  },
  async 'The house and all its cards take one request'(screen) {
    await screen.show('App', { id: 4 });
    screen.expectRequests(1, 'To show one house');
  },
  async 'The house leaves the card’s fields to the card'(screen) {
    await screen.show('App', { id: 4 });
    insist(
      screen.wire.fieldsAsked('PersonCard_person').length > 0,
      'The request does not include PersonCard_person.',
    );
    const copied = screen.wire
      .fieldsAsked('HouseCard_house')
      .filter((field) => ['fullName', 'birthYear'].includes(field));
    insist(
      copied.length === 0,
      `HouseCard_house asks for ${copied.join(' and ')}, which only PersonCard shows.`,
    );
  },
});
