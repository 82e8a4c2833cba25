import { expect, test } from './fixtures.ts';
import {
  dragMouse,
  expectAccessible,
  garden,
  mapOf,
  middleOf,
  onMap,
  roofOf,
  swipe,
  watchQueries,
} from './map-reading.ts';

async function expectWholeVillage(page) {
  await expect(page.locator('.resident')).toHaveCount(18);
  for (const resident of await page.locator('.resident').all())
    await expect(resident).toBeInViewport({ ratio: 0.99 });
}

test('the map opens on the whole village, with one query, and shows who lives where', async ({ page }) => {
  const queries = watchQueries(page);
  await page.goto('/');
  await expect(page).toHaveTitle('Llangraff · Pentref');
  await expectWholeVillage(page);
  await expect(garden(page, '1 Ysgol Stryd')).toHaveText(['Llewelyn', 'Gwyneth', 'Huw', 'Gethin']);
  expect(queries.filter((variables) => variables.plots || variables.id)).toHaveLength(1);
  await expectAccessible(page);
});

test('streets and houses are links, and Back finds the map as it was left', async ({ page }) => {
  await page.goto('/');
  const house = onMap(page, '2 Glyn Stryd');
  const first = await house.boundingBox();
  await dragMouse(page, { x: 640, y: 300 }, { x: 760, y: 220 });
  expect((await house.boundingBox()).x).toBeCloseTo(first.x + 120, 0);
  await page.mouse.move(500, 500);
  await page.mouse.wheel(0, -150);
  await expect.poll(async () => (await house.boundingBox()).width).toBeGreaterThan(first.width * 1.1);

  const left = await roofOf(house);
  await page.mouse.click(left.x, left.y);
  await expect(page).toHaveURL('/houses/5');
  await expect(mapOf(page)).toBeHidden();
  await page.goBack();
  expect(await roofOf(house)).toEqual(left);
  await onMap(page, 'Glyn Stryd').click();
  await expect(page).toHaveURL('/streets/2');
});

test('choosing Dafydd lights up where his relatives live, in either language', async ({ page }) => {
  await page.goto('/');
  await onMap(page, 'Dafydd Jones').click();
  await expect(page).toHaveURL('/?person=2');
  await expect(page).toHaveTitle('Dafydd Jones · Llangraff · Pentref');
  await expect(page.locator('.kin-pin')).toHaveText(['sister', 'mother', 'Dafydd + wife, son']);
  await expect(page.locator('.is-lit > a > title')).toHaveText([
    '1 Afon Stryd',
    '1 Glyn Stryd',
    '3 Glyn Stryd',
  ]);
  await expect(page.getByRole('link', { name: 'Lowri Jones mother · 1 Afon Stryd' })).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Cymraeg' }).click();
  await expect(page.locator('.kin-pin')).toHaveText(['chwaer', 'mam', 'Dafydd + gwraig, mab']);
  await page.getByRole('link', { name: 'Coeden deulu' }).click();
  await expect(page).toHaveURL('/people/2/tree');
});

test('an address that names nobody shows the plain map', async ({ page }) => {
  for (const person of ['999', 'nia', '99999999999']) {
    await page.goto(`/?person=${person}`);
    await expect(onMap(page, 'Nia Evans')).toBeVisible();
    await expect(page.locator('.kin-pin')).toHaveCount(0);
  }
});

test('the keyboard pans and zooms, and the camera follows the focus', async ({ page }) => {
  await page.goto('/');
  const lowri = onMap(page, 'Lowri Jones');
  const first = await lowri.boundingBox();
  await mapOf(page).focus();
  for (const key of ['+', '+', 'ArrowRight', 'ArrowDown']) await page.keyboard.press(key);
  await expect(lowri).not.toBeInViewport();
  for (const key of ['Tab', 'Tab', 'Tab']) await page.keyboard.press(key);
  await expect(lowri).toBeFocused();
  await expect(lowri).toBeInViewport({ ratio: 0.99 });

  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Lowri Jones' })).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(page.locator('.kin-panel')).toBeHidden();
  await expect(lowri).toBeFocused();
  await page.keyboard.press('0');
  await expect.poll(async () => (await lowri.boundingBox()).x).toBeCloseTo(first.x, -1);
});

test('the camera glides only for those who do not mind motion', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('button', { name: 'Zoom in' }).click();
  await expect(page.locator('.viewport-world')).toHaveCSS('transition-duration', '0s');
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await expect(page.locator('.viewport-world')).toHaveCSS('transition-duration', '0.35s');
});

test('changes made elsewhere appear, and a new street moves no other', async ({ page, server }) => {
  await page.goto('/');
  const before = await onMap(page, 'Ysgol Stryd').boundingBox();
  await server.ask(`mutation {
    move(input: { person: "${btoa('Person:17')}", residence: "${btoa('House:1')}" }) { ok }
    addStreet(input: { name: "Lôn Newydd" }) { ok }
  }`);
  await expect(garden(page, '1 Afon Stryd')).toHaveText(['Lowri', 'Nia']);
  await expect(onMap(page, '3 Ysgol Stryd')).toHaveAccessibleName('3 Ysgol Stryd, empty');
  await expect(onMap(page, 'Lôn Newydd')).toBeAttached();
  expect((await onMap(page, 'Ysgol Stryd').boundingBox()).y).toBeCloseTo(before.y, -1);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 667 }, hasTouch: true });

  test('the whole village fits, one finger pans, and two zoom', async ({ page }) => {
    await page.goto('/');
    await expectWholeVillage(page);
    await expectAccessible(page);

    // Even from a face: only someone who has been chosen can be dragged by a finger.
    const tristan = onMap(page, 'Tristan Roberts');
    const from = await middleOf(tristan);
    await swipe(page, [from, { x: from.x + 80, y: from.y }]);
    await expect.poll(async () => (await middleOf(tristan)).x).toBeCloseTo(from.x + 80, -1);
    await expect(garden(page, '2 Glyn Stryd')).toHaveText(['Tristan']);

    const { width } = await tristan.boundingBox();
    await swipe(
      page,
      [
        { x: 160, y: 400 },
        { x: 120, y: 400 },
      ],
      [
        { x: 240, y: 400 },
        { x: 280, y: 400 },
      ],
    );
    await expect.poll(async () => (await tristan.boundingBox()).width / width).toBeCloseTo(2, 1);
  });
});
