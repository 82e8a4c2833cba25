import { exerciseNamed, solutionOf, starterOf } from '../workshop/runner/exercise.ts';
import { expectAccessible } from './axe.ts';
import { expect, test } from './fixtures.ts';
import { INSECURE_ORIGIN, proxyTo } from './insecure-origin.ts';
import { replaceText } from './steps.ts';

// As in a classroom: plain http on an insecure origin, and a learner who is not the clerk.
// Files start in the order of their names, and this longest test must not be left to run alone at the end.

const PASSWORD = 'bara brith';

test.use({
  serveOptions: { args: ['--public-url', INSECURE_ORIGIN], env: { PENTREF_CLERK_PASSWORD: PASSWORD } },
  baseURL: INSECURE_ORIGIN,
  proxy: async ({ server }, use) => {
    const proxy = await proxyTo(server.url);
    await use({ server: proxy.address });
    proxy.stop();
  },
});

const button = (within, name) => within.getByRole('button', { name, exact: true });
const editor = (within, name) => within.getByRole('textbox', { name, exact: true });

/** Each time that `toContainText` tries again it describes the whole page, which is slow on a lesson. */
const textOf = (locator) => expect.poll(() => locator.textContent());

async function solveQuery(card) {
  const [query, variables] = await card.locator('.solution pre').allTextContents();
  await replaceText(editor(card, 'Query'), query);
  if (variables) await replaceText(editor(card, 'Variables'), variables);
  await button(card, 'Check').click();
  await textOf(card.getByRole('status')).toContain('That is right.');
}

async function solveCode(card, name) {
  const exercise = exerciseNamed(name);
  await button(card, 'Check').click();
  await textOf(card.getByRole('status')).toContain('Not yet.');

  for (const file of Object.keys(starterOf(exercise))) {
    await card.getByRole('tab', { name: file }).click();
    await replaceText(editor(card, file), solutionOf(exercise)[file]);
  }
  await button(card, 'Check').click();
  await textOf(card.getByRole('status')).toContain('That is right.');
  await textOf(card.locator('.problems[aria-busy=false]')).toMatch(/^No errors\s*Suggest$/);
}

test('a learner runs every example and passes all 50 exercises in the page, and the teacher sees it', async ({
  page,
  context,
  baseURL,
}) => {
  test.slow();
  const elsewhere = [];
  context.on('request', (request) => {
    if (request.url().startsWith('http') && !request.url().startsWith(baseURL)) elsewhere.push(request.url());
  });
  await page.goto('/join');
  expect(await page.evaluate(() => isSecureContext)).toBe(false);
  await page.getByLabel('Your name').fill('Siân');
  await button(page, 'Join').click();
  await page.getByRole('link', { name: 'Start the workshop' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Croeso');

  for (;;) {
    for (const example of await page.locator('.example').all()) {
      await button(example, 'Run').click();
      await textOf(example.locator('.json-view')).toMatch(/"data"|"errors"/);
    }
    for (const card of await page.locator('.exercise').all()) {
      const name = await card.getAttribute('data-exercise');
      await (name ? test.step(name, () => solveCode(card, name)) : solveQuery(card));
    }
    const next = page.locator('a[rel=next]');
    if ((await next.count()) === 0) break;
    const title = await next.locator('b').textContent();
    await next.click();
    await textOf(page.getByRole('heading', { level: 1 }).first()).toBe(title);
  }
  await page.goto('/workshop');
  await expect(page.locator('.way-in label')).toHaveText('50 of 50 done');
  expect(elsewhere).toEqual([]);

  await page.goto('/class');
  await page.getByLabel(/password/i).fill(PASSWORD);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('row', { name: 'Siân' }).getByRole('img', { name: 'Passed' })).toHaveCount(50);
  await expect(page.getByRole('img', { name: 'Code exercise' })).toHaveCount(26);
  const cutOff = await page.locator('.class-grid').evaluate((grid) => grid.scrollWidth - grid.clientWidth);
  expect(cutOff, 'every column fits on a laptop').toBe(0);
  await expectAccessible(page);
});
