import { expectAccessible } from './axe.ts';
import { expect, test } from './fixtures.ts';
import { replaceText } from './steps.ts';

const button = (within, name) => within.getByRole('button', { name, exact: true });
const editor = (within, name = 'Query') => within.getByRole('textbox', { name });
const firstExercise = (page) => page.getByRole('region', { name: 'Knock on every door' });

test('an exercise can be done by keyboard, with suggestions and live errors', async ({ page }) => {
  await page.goto('/workshop/graphql/fields');
  const exercise = firstExercise(page);
  await replaceText(editor(exercise), '');
  await editor(exercise).pressSequentially('{ houses { name numb');
  await expect(exercise.locator('.mistakes')).toContainText('Cannot query field "numb"');
  await expect(page.getByRole('option', { name: /number/ })).toBeVisible();
  await page.keyboard.press('Tab');
  await expect(editor(exercise)).toHaveText('{ houses { name number}}');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(exercise.getByRole('status')).toContainText('That is right.');
  await page.keyboard.press('Tab');
  await expect(button(exercise, 'Check')).toBeFocused();
});

test('a draft and a tick survive a reload, a dropped network and a move into a sandbox', async ({
  page,
  context,
  request,
  allowErrors,
}) => {
  allowErrors(/ERR_INTERNET_DISCONNECTED/);
  await page.goto('/workshop/graphql/fields');
  const exercise = firstExercise(page);
  await replaceText(editor(exercise), '{ houses { number name } }');
  await context.setOffline(true);
  await button(exercise, 'Check').click();
  await expect(exercise.getByRole('status')).toContainText('Nothing that you typed is lost');
  await context.setOffline(false);
  await page.reload();
  await button(exercise, 'Check').click();
  await expect(exercise.getByText('Done')).toBeVisible();

  const { url } = await (await request.post('/sandboxes')).json();
  await page.goto(`${url}/workshop/graphql/fields`);
  await expect(editor(exercise)).toHaveText('{ houses { number name } }');
  await expect(exercise.getByText('Done')).toBeVisible();
  await button(exercise, 'Start again').click();
  await expect(editor(exercise)).toContainText('streets');

  await page.goto(`${url}/workshop/graphql/fragments`);
  await page.getByRole('article').getByRole('link', { name: 'Relay', exact: true }).click();
  await expect(page).toHaveURL(`${url}/workshop/relay/why-relay`);
});

test.describe('for a visitor, who may change nothing', () => {
  test.use({ serveOptions: { env: { PENTREF_CLERK_PASSWORD: 'bara brith' } } });

  test('a mutation runs, and opens in GraphiQL on a village of their own', async ({ page }) => {
    await page.goto('/workshop/graphql/input-types');
    const example = page.locator('.example').first();
    await button(example, 'Run').click();
    await expect(example.locator('.json-view')).toContainText('"name": "Seren"');
    await expect(example).toContainText('throwaway village');

    const opened = page.waitForEvent('popup');
    await example.getByRole('button', { name: /Open in GraphiQL/ }).click();
    const graphiql = await opened;
    await graphiql.waitForURL(/\/s\/\w+\/plain\/graphql\?query=mutation.*&variables=.*Seren/);
    await expect(graphiql.getByText('HaveChildInput').first()).toBeVisible();
  });
});

test('in Welsh, the page says that the lessons are in English', async ({ page }) => {
  await page.goto('/workshop/graphql/fields');
  await page.getByRole('button', { name: 'Cymraeg' }).click();
  await expect(page.getByText(/yn Saesneg/)).toBeVisible();
  await expect(button(page, 'Gwirio')).toBeVisible();
});

test('a learner picks a path, sees its lessons, and Next follows it to its end', async ({ page }) => {
  const next = page.locator('a[rel=next]');
  await page.goto('/workshop');
  await expect(page.locator('.lesson-card', { has: page.getByText('Optional', { exact: true }) })).toHaveText(
    [/^From Graphene to here/, /^Containers/],
  );
  await page.getByRole('radio', { name: /^90 minutes/ }).check();
  await expect(page.locator('.lesson-card')).toHaveCount(12);

  await page.goto('/workshop/graphql/mutations');
  await next.click();
  await expect(page).toHaveURL('/workshop/relay/why-relay');
  await expect(page.locator('a[rel=prev]')).toHaveAttribute('href', '/workshop/graphql/mutations');

  // A lesson that is not on the path still opens, and leads back to the path.
  await page.goto('/workshop/schema/from-graphene');
  await expect(next).toHaveAttribute('href', '/workshop/relay/why-relay');
  await page.goto('/workshop/conclusion/what-next');
  await page.getByRole('link', { name: /End of your path/ }).click();
  await page.getByRole('radio', { name: /^The whole workshop/ }).check();
  await page.getByRole('link', { name: 'From Graphene to here' }).click();
  await page
    .getByRole('article')
    .getByRole('link', { name: /^Skip to/ })
    .click();
  await expect(page).toHaveURL('/workshop/react/components');
});

test('a lesson that does not exist is not found', async ({ page }) => {
  await page.goto('/workshop/graphql/shearing');
  await expect(page.locator('.signpost')).toBeVisible();
});

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 375],
]) {
  test(`axe finds nothing, and nothing overflows, ${colorScheme} and ${width} wide`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    const audit = async () => {
      await expectAccessible(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    };
    await page.goto('/workshop');
    await expect(page.getByRole('link', { name: 'Start the workshop' })).toBeVisible();
    await audit();

    await page.goto('/workshop/graphql/types');
    await button(page, 'Run').first().click();
    await button(page, 'Check').click();
    await page.getByText('A solution').click();
    await expect(page.getByText('Not yet.')).toBeVisible();
    await expect(page.locator('.mistakes li')).toHaveCount(3);
    await audit();

    await page.goto('/workshop/relay/connections');
    await expect(page.getByRole('img', { name: /Bethan’s cursor/ })).toHaveCount(2);
    await audit();
  });
}

test('no line of quoted source is cut off at the edge of the column', async ({ page }) => {
  await page.goto('/workshop/relay/optimistic');
  const quotes = page.locator('.quote pre');
  await expect(quotes.first()).toBeVisible();
  for (const width of [1280, 768]) {
    await page.setViewportSize({ width, height: 800 });
    const hidden = await quotes.evaluateAll((all) => all.map((pre) => pre.scrollWidth - pre.clientWidth));
    expect(Math.max(...hidden)).toBe(0);
  }
});
