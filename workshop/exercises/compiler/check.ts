import { screenCheck } from '../../runner/checking/screen-bench.ts';

export const check = screenCheck({
  async 'The card shows their name and address'(screen) {
    const { person, fullName, house, address } = screen.facts;
    await screen.show('App', { id: 1 });
    screen.expectTexts('The <h2>', 'h2', [fullName(person(1))]);
    screen.expectTexts('The <p>', 'p', [address(house(person(1).residence))]);
  },
  async 'It lists their children'(screen) {
    const { person, relatives } = screen.facts;
    await screen.show('App', { id: 2 });
    screen.expectTexts(
      `${person(2).name}’s list`,
      'li',
      relatives.child(person(2)).map(({ name }) => name),
    );
  },
});
