import { expectAccessible } from './axe.ts';
import { expect, test } from './fixtures.ts';
import { dialog, elsewhere, emptyVillage, heading, id, notices, press, town } from './steps.ts';

const LISTS = ['/streets', '/people', '/related', '/chronicle', '/search?q=n', '/nowhere'];
const SCREENS = [...LISTS, '/streets/1', '/houses/1', '/people/1', '/related?from=2&to=5'];

test.describe('in the light and in the dark', () => {
  async function expectAccessibleInBoth(page) {
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      await test.step(colorScheme, () => expectAccessible(page));
    }
  }

  test('axe finds no fault on any screen', async ({ page, server }) => {
    await elsewhere(server, 'marry', { person: id('Person', 1), spouse: id('Person', 18) });
    for (const path of SCREENS) {
      await page.goto(path);
      await expect(heading(page)).toBeVisible();
      await expectAccessibleInBoth(page);
    }
  });

  test('axe finds no fault in a refused form, a toast or the palette', async ({ page }) => {
    await page.goto('/people/13');
    await press(page, 'Edit the record');
    await page.getByLabel('Given name').fill('');
    await press(page, 'Save');
    await expect(dialog(page)).toContainText('may not be blank');
    expect(await page.evaluate(() => document.querySelector('.dialog').getAnimations())).toEqual([]);
    await expectAccessibleInBoth(page);
    await page.getByLabel('Given name').fill('Huwcyn');
    await press(page, 'Save');
    await expect(notices(page)).toContainText('Huwcyn');
    await expect(heading(page)).toHaveText('Huwcyn Davies');
    await expectAccessibleInBoth(page);
    await page.keyboard.type('/da');
    await expect(page.getByRole('option').first()).toBeVisible();
    await expectAccessibleInBoth(page);
  });
});

for (const [name, village, paths] of [
  ['a town with long names', town, SCREENS],
  ['an empty village', emptyVillage, LISTS],
]) {
  test.describe(name, () => {
    test.use({ viewport: { width: 375, height: 700 }, locale: 'cy' });

    test('fits a phone, in Welsh', async ({ page, server }) => {
      await server.load(village);
      for (const path of paths) {
        await page.goto(path);
        await expect(heading(page)).toBeVisible();
        await page.evaluate(() => document.fonts.ready);
        expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(375);
      }
    });
  });
}
