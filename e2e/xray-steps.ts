import { expect } from './fixtures.ts';

export const xraySwitch = (page) => page.getByRole('switch', { name: /X-ray|Pelydr-X/ });
export const panel = (page) => page.getByRole('complementary', { name: /X-ray|Pelydr-X/ });
export const outlines = (page, name) => page.locator(`.xray-outline[data-name="${name}"]`);
export const label = (page, name) => page.locator('.xray-label').getByText(name, { exact: true }).first();
export const title = (page) => panel(page).locator('.xray-title');
export const showTab = (page, name) => panel(page).getByRole('tab', { name }).click();
export const row = (page, name) => panel(page).locator('.xray-row').filter({ hasText: name }).first();

export const topic = (page, name) =>
  panel(page)
    .locator('.xray-topic')
    .filter({ has: page.getByRole('heading', { name, exact: true }) });

/** The switch may be in the header or in its menu. */
export async function switchOn(page) {
  await expect(page.getByRole('banner')).toBeVisible();
  const isInMenu = !(await xraySwitch(page).isVisible());
  if (isInMenu) await page.locator('[aria-controls=more-menu]').click();
  await xraySwitch(page).click();
  await expect(panel(page)).toBeVisible();
  if (isInMenu) await page.keyboard.press('Escape');
}

export async function openWithXray(page, path) {
  await page.goto(path);
  await switchOn(page);
}

/** One of a fragment's outlines hugs an element. */
export async function expectOutlined(page, name, element) {
  await expect(async () => {
    const box = await element.boundingBox();
    const drawn = await outlines(page, name).evaluateAll((all) =>
      all.map((each) => each.getBoundingClientRect().toJSON()),
    );
    const gaps = drawn.map((rect) => Math.max(...Object.keys(box).map((at) => Math.abs(rect[at] - box[at]))));
    expect(Math.min(...gaps)).toBeLessThan(13);
  }).toPass({ timeout: 60_000 });
}
