import { expectSame, insist } from '../../runner/checking/expect.ts';
import { screenCheck } from '../../runner/checking/screen-bench.ts';

export const check = screenCheck({
  async 'Each house has an item, with its door'(screen) {
    for (const { name, houses } of screen.facts.asProps.streets) {
      await screen.show('StreetList', { name, houses });
      screen.expectTexts(
        `On ${name}, the list of doors in <ul><li>`,
        'ul > li button',
        houses.map((house) => house.name),
      );
      if (houses.length > 0) screen.expectAbsent('No houses yet', `On ${name}`);
    }
  },
  async 'A street with no houses says so'(screen) {
    await screen.show('StreetList', { name: 'Lôn Wag', houses: [] });
    screen.expectShown('No houses yet', 'With no houses');
    screen.expectAbsent('0', 'React shows the number in `houses.length && …`. With no houses');
    insist(!screen.find('list'), 'With no houses, there should be no <ul>.');
  },
  async 'An open door stays with its house'(screen) {
    const { streets } = screen.facts.asProps;
    const address = streets[0]?.houses[0]?.name ?? '';
    await screen.show('App', { streets });
    await screen.click(address);
    await screen.click('Walk the other way');
    const what = `React tells items apart by their keys. After a knock at ${address} and a walk the other way, the list of open doors`;
    expectSame(what, screen.texts('[aria-pressed=true]'), [address]);
  },
});
