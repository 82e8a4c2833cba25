import { assert, expectSame } from '../../runner/checking/expect.ts';
import { screenCheck } from '../../runner/checking/screen-bench.ts';

export const check = screenCheck({
  async 'Each house has an item, with its door'(screen) {
    for (const { name, houses } of screen.facts.asProps.streets) {
      await screen.show('StreetList', { name, houses });
      screen.expectTexts(
        `On ${name}, the list of doors in <ul><li>`,
        'ul > li button',
        houses.map((house) => house.name),
        'Map each house to an <li> that holds `<Door house={house} />`, with a capital D.',
      );
      if (houses.length > 0)
        screen.expectAbsent('No houses yet', `On ${name}`, 'Show that only when `houses.length === 0`.');
    }
  },
  async 'A street with no houses says so'(screen) {
    await screen.show('StreetList', { name: 'Lôn Wag', houses: [] });
    screen.expectShown(
      'No houses yet',
      'With no houses',
      'An empty array is truthy, so test `houses.length === 0`.',
    );
    assert(screen.elements('p').length > 0, 'Put "No houses yet." in a <p>.');
    screen.expectAbsent(
      '0',
      'With no houses',
      'React shows the number from `houses.length && …`. Write `houses.length > 0 && …`.',
    );
    assert(
      !screen.find('list'),
      'With no houses, there should be no <ul>. Show either the <p> or the <ul>, with `? :`.',
    );
  },
  async 'An open door stays with its house'(screen) {
    const { streets } = screen.facts.asProps;
    const address = streets[0]?.houses[0]?.name ?? '';
    await screen.show('App', { streets });
    await screen.click(address);
    await screen.click('Walk the other way');
    const what = `After ${address} is opened and the order is reversed, the list of open doors`;
    expectSame(
      what,
      screen.texts('[aria-pressed=true]'),
      [address],
      'React tells items apart by their keys. Give each <li> a `key` from its house, such as `house.id`, and not its position.',
    );
  },
  async 'Each item has its own key'(screen) {
    const [{ name = '', houses = [] } = {}] = screen.facts.asProps.streets;
    await screen.show('StreetList', { name, houses });
    await screen.expectKeys('li', () => screen.show('StreetList', { name, houses: [...houses].reverse() }));
  },
  async 'The heading is still there'(screen) {
    await screen.show('StreetList', { name: 'Lôn Wag', houses: [] });
    screen.expectText('The <h2>', 'h2', 'Lôn Wag', 'Keep the starter’s `<h2>{name}</h2>`.');
  },
});
