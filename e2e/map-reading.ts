import { expectAccessible as expectAxePasses } from './axe.ts';
import { expect } from './fixtures.ts';

export const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);

export const mapOf = (page) => page.getByRole('group', { name: /^Map/ });

/** A link on the map, by the start of its name. */
export const onMap = (page, name) => mapOf(page).getByRole('link', { name: new RegExp(`^${name}(,|$)`) });

/** The first names in the garden of a house. */
export const garden = (page, address) =>
  page
    .locator('[data-house]', { has: page.locator(`title:text-is("${address}")`) })
    .locator('.resident > text');

/** Where something is, once the map has stopped moving. */
async function boxOf(locator) {
  const element = await locator.elementHandle();
  await element.waitForElementState('stable');
  return element.boundingBox();
}

export async function middleOf(locator) {
  const { x, y, width, height } = await boxOf(locator);
  return { x: x + width / 2, y: y + height / 2 };
}

/** A point on the roof of a house, clear of the people in front of it. */
export async function roofOf(locator) {
  const { x, y, width, height } = await boxOf(locator);
  return { x: x + width / 2, y: y + height / 3 };
}

export async function dragMouse(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await page.mouse.up();
}

/** Real touches, each finger going from its first point to its second. */
export async function swipe(page, ...fingers) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  const along = (part) =>
    fingers.map(([from, to], id) => ({
      id,
      x: from.x + (to.x - from.x) * part,
      y: from.y + (to.y - from.y) * part,
    }));
  await touch('touchStart', along(0));
  for (const part of [0.25, 0.5, 0.75, 1]) await touch('touchMove', along(part));
  await touch('touchEnd', []);
}

/** The variables of each query that the page sends from now on. */
export function watchQueries(page) {
  const sent = [];
  page.on('request', (request) => request.method() === 'POST' && sent.push(request.postDataJSON().variables));
  return sent;
}

export async function expectAccessible(page) {
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    await expectAxePasses(page);
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
}
