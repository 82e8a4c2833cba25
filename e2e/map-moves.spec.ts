import { EventEmitter, once } from 'node:events';
import { expect, test } from './fixtures.ts';
import { dragMouse, expectAccessible, garden, middleOf, onMap, roofOf, swipe } from './map-reading.ts';

const dragNia = async (page, address) =>
  dragMouse(page, await middleOf(onMap(page, 'Nia Evans')), await roofOf(onMap(page, address)));

async function homeOfNia(server) {
  const { data } = await server.ask('{ person(databaseId: 17) { residence { name } } }');
  return data.person.residence.name;
}

/** Resolves with the request for a move, which waits until the test lets it go on. */
async function holdMove(page) {
  const held = new EventEmitter();
  const request = once(held, 'route');
  await page.route('**/graphql', (route) =>
    route.request().postData().includes('"residence"') ? held.emit('route', route) : route.continue(),
  );
  return async () => (await request)[0];
}

test('Nia is dragged to a new house, is seen there at once, and can be sent back', async ({
  page,
  server,
}) => {
  await page.goto('/?person=17');
  const request = await holdMove(page);
  await dragNia(page, '1 Afon Stryd');
  await expect(garden(page, '1 Afon Stryd')).toHaveText(['Lowri', 'Nia']);
  await expect(onMap(page, '3 Ysgol Stryd')).toHaveAccessibleName('3 Ysgol Stryd, empty');
  await expect(page.locator('.is-lit > a > title')).toHaveText(['1 Afon Stryd']);
  expect(await homeOfNia(server)).toBe('3 Ysgol Stryd');

  await (await request()).continue();
  await expect.poll(() => homeOfNia(server)).toBe('1 Afon Stryd');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(garden(page, '3 Ysgol Stryd')).toHaveText(['Nia']);
  await expect(garden(page, '1 Afon Stryd')).toHaveText(['Lowri']);
});

test('a move that the server refuses is rolled back, with the reason', async ({ page }) => {
  await page.goto('/');
  const request = await holdMove(page);
  await dragNia(page, '1 Afon Stryd');
  await expect(garden(page, '1 Afon Stryd')).toHaveText(['Lowri', 'Nia']);

  const route = await request();
  await route.continue({ postData: route.request().postData().replace(btoa('House:1'), btoa('House:99')) });
  await expect(page.locator('.toast.problem')).toContainText(/house/i);
  await expect(garden(page, '1 Afon Stryd')).toHaveText(['Lowri']);
  await expect(garden(page, '3 Ysgol Stryd')).toHaveText(['Nia']);
  await expect(page).toHaveURL('/');
});

test('dropping her in the river, or pressing Escape, moves nobody', async ({ page, server }) => {
  await page.goto('/');
  const nia = await middleOf(onMap(page, 'Nia Evans'));
  await dragMouse(page, nia, { x: 640, y: 350 });
  const roof = await roofOf(onMap(page, '1 Afon Stryd'));
  await page.mouse.move(nia.x, nia.y);
  await page.mouse.down();
  await page.mouse.move(roof.x, roof.y, { steps: 4 });
  await expect(page.locator('[data-target] > a > title')).toHaveText('1 Afon Stryd');
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(page.locator('.carried')).toBeHidden();
  await expect(garden(page, '3 Ysgol Stryd')).toHaveText(['Nia']);
  expect(await homeOfNia(server)).toBe('3 Ysgol Stryd');
});

test('she can be moved by keyboard alone', async ({ page, server }) => {
  await page.goto('/?person=17');
  await expect(page.getByRole('heading', { name: 'Nia Evans' })).toBeFocused();
  for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect(page.getByRole('button', { name: 'Move to 3 Ysgol Stryd' })).toBeFocused();
  await expectAccessible(page);
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  await expect(garden(page, '4 Ysgol Stryd')).toHaveText(['Nia', 'Owain']);
  await expect(page.getByRole('heading', { name: 'Nia Evans' })).toBeFocused();
  await expect.poll(() => homeOfNia(server)).toBe('4 Ysgol Stryd');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 667 }, hasTouch: true });

  test('she is moved by tapping, and once chosen by dragging', async ({ page, server }) => {
    await page.goto('/');
    await onMap(page, 'Nia Evans').tap();
    await page.getByRole('button', { name: 'Move house' }).tap();
    await page.getByRole('button', { name: 'Move to 2 Glyn Stryd' }).tap();
    await expect.poll(() => homeOfNia(server)).toBe('2 Glyn Stryd');
    await page.getByRole('button', { name: 'Dismiss' }).tap();

    await swipe(page, [await middleOf(onMap(page, 'Nia Evans')), await roofOf(onMap(page, '3 Glyn Stryd'))]);
    await expect.poll(() => homeOfNia(server)).toBe('3 Glyn Stryd');
    await expectAccessible(page);
  });
});

test.describe('a visitor', () => {
  test.use({ serveOptions: { env: { PENTREF_CLERK_PASSWORD: 'y ddraig goch ddyry cychwyn' } } });

  test('can move nobody: dragging a face pans the map', async ({ page }) => {
    await page.goto('/?person=17');
    await expect(page.getByRole('link', { name: 'Family tree' })).toBeVisible();
    await expect(page.getByRole('button', { name: 'Move house' })).toBeHidden();
    const before = await middleOf(onMap(page, 'Lloyd Davies'));
    await dragNia(page, '1 Ysgol Stryd');
    expect((await middleOf(onMap(page, 'Lloyd Davies'))).x).toBeLessThan(before.x - 100);
    await expect(garden(page, '3 Ysgol Stryd')).toHaveText(['Nia']);
  });
});
