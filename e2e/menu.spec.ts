import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expectAccessible } from './axe.ts';
import { expect, test } from './fixtures.ts';
import { cards, dialog, fillIn, goTo, heading, press } from './steps.ts';

const menu = (page) => page.getByRole('navigation', { name: 'More' });
const link = (within, name) => within.getByRole('link', { name });

async function ownVillage(page, button = 'A village of your own') {
  await press(page, 'More');
  await press(page, button);
}

test('the menu closes on Escape, on a click outside and on its own button', async ({ page }) => {
  await page.goto('/streets');
  const more = page.getByRole('button', { name: 'More' });
  await more.press('Enter');
  await page.keyboard.press('Tab');
  await expect(menu(page).locator(':focus')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(menu(page)).toBeHidden();
  await expect(more).toBeFocused();
  for (const target of [heading(page), more]) {
    await more.click();
    await expect(menu(page)).toBeVisible();
    await target.click();
    await expect(menu(page)).toBeHidden();
  }
});

test('a learner makes a village, leaves it, comes back and resets it', async ({ page }) => {
  await page.goto('/streets');
  await ownVillage(page);
  await expect(page.getByLabel('The link to this village')).toHaveValue(/\/s\/[\da-f]{32}\/$/);
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page);
  }
  await goTo(page, 'Streets');
  await fillIn(page, 'Add a street', { 'Street name': 'Heol Fy Hun' });
  await expect(dialog(page)).toBeHidden();

  await link(page, 'To the main village').click();
  await expect(link(page, 'Your own village')).toBeHidden();
  await ownVillage(page, 'Back to your own village');
  await expect(link(page, 'To the main village')).toBeVisible();
  await goTo(page, 'Streets');
  await expect(cards(page)).toHaveCount(4);

  await link(page, 'Your own village').click();
  await fillIn(page, 'Reset…');
  await expect(dialog(page)).toBeHidden();
  await goTo(page, 'Streets');
  await expect(cards(page)).toHaveCount(3);
});

test('a village that has gone is said to have gone, and another can be made', async ({
  page,
  server,
  allowErrors,
}) => {
  allowErrors(/Failed to load resource/);
  await page.goto('/streets');
  await ownVillage(page);
  await expect(heading(page)).toHaveText('Your own village');
  await server.stop();
  rmSync(join(server.data, 'sandboxes'), { recursive: true });
  await server.start();
  await expect(page.getByRole('alert')).toHaveText('This village has gone');

  await link(page, 'To the main village').click();
  await ownVillage(page, 'Back to your own village');
  await expect(menu(page).getByRole('alert')).toContainText('has been cleared away');
  await press(page, 'A village of your own');
  await expect(heading(page)).toHaveText('Your own village');
});

test.describe('with a password, and room for one sandbox', () => {
  test.use({
    serveOptions: { args: ['--max-sandboxes', '1'], env: { PENTREF_CLERK_PASSWORD: 'bara brith' } },
  });

  test('the clerk’s links come with signing in, and go with signing out', async ({ page }) => {
    await page.goto('/people?sex=female');
    await press(page, 'More');
    await expect(link(menu(page), 'Sign in')).toBeVisible();
    await expect(link(menu(page), /Import|Teach/)).toHaveCount(0);
    await link(menu(page), 'Sign in').click();
    await page.getByLabel('Password').fill('bara brith');
    await page.keyboard.press('Enter');
    await expect(page).toHaveURL('/people?sex=female');

    await press(page, 'More');
    await expect(link(menu(page), /Import|Teach/)).toHaveCount(2);
    await expectAccessible(page);
    await press(page, 'Sign out');
    await expect(page).toHaveURL('/');
    await press(page, 'More');
    await expect(link(menu(page), 'Sign in')).toBeVisible();
  });

  test('a second learner is told that there is no room', async ({ page, allowErrors }) => {
    allowErrors(/503/);
    const { url } = await (await page.request.post('/sandboxes')).json();
    // One that has never been used would give way.
    await page.request.get(`${url}/api/session`);
    await page.goto('/streets');
    await ownVillage(page);
    await expect(menu(page).getByRole('alert')).toContainText('no room for another village');

    await page.goto('/workshop/graphql/input-types');
    await press(page, 'Cymraeg');
    const example = page.locator('.example').first();
    await example.getByRole('button', { name: /Agor yn GraphiQL/ }).click();
    await expect(example.getByRole('alert')).toContainText('Does dim lle i bentref arall');
    await page.goto('/join');
    await page.getByRole('textbox').fill('Siân');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('alert')).toContainText('Does dim lle i bentref arall');
  });
});

for (const [locale, workshop] of [
  ['en', 'Workshop'],
  ['cy', 'Gweithdy'],
]) {
  test.describe(`in ${locale}`, () => {
    test.use({ locale });

    test('the header fits at any width, and leads to the workshop', async ({ page }) => {
      await page.goto('/streets');
      await expect(heading(page)).toBeVisible();
      await page.evaluate(() => document.fonts.ready);
      const parts = page.locator('.masthead, .masthead > nav, .village-name span');
      const overflows = (all) => all.filter((part) => part.scrollWidth > part.clientWidth).length;
      for (const width of [360, 375, 832, 1056, 1216]) {
        await page.setViewportSize({ width, height: 700 });
        expect(await parts.evaluateAll(overflows), `at ${width} px`).toBe(0);
      }
      await link(page, workshop).click();
      await expect(page).toHaveURL('/workshop');
    });
  });
}
