import { screenCheck } from '../../runner/checking/screen-bench.ts';

export const check = screenCheck({
  async 'The card shows their name and address'(screen) {
    const { person, fullName, house, address } = screen.facts;
    // In the second village, person 6 has no home.
    for (const each of [person(1), person(6)]) {
      await screen.show('App', { id: each.id });
      screen.expectText(
        'The <h2>',
        'h2',
        fullName(each),
        'The component reads `fullName`, so the fragment must ask for it.',
      );
      screen.expectText(
        'The <p>',
        'p',
        each.residence ? address(house(each.residence)) : '',
        'The component reads `residence { name }`, so the fragment must ask for it.',
      );
    }
  },
  async 'It lists their children'(screen) {
    const { person, relatives } = screen.facts;
    await screen.show('App', { id: 2 });
    screen.expectTexts(
      `${person(2).name}’s list`,
      'ul > li',
      relatives.child(person(2)).map(({ name }) => name),
      'The alias `children` is only a name. The argument of `relationships` chooses which relatives you get.',
    );
    screen.expectWholeList('relationships');
  },
  async 'Each item has its own key'(screen) {
    // In both villages, this person has two children.
    await screen.show('App', { id: 1 });
    await screen.expectKeys('li');
  },
});
