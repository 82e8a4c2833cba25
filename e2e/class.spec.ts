import { expectAccessible } from './axe.ts';
import { expect, test } from './fixtures.ts';
import { replaceText } from './steps.ts';

const PASSWORD = 'bara brith';
const NAME = '<img src=x> Siân';

async function join(page, name) {
  await page.goto('/join');
  await page.getByLabel('Your name').fill(name);
  await page.getByRole('button', { name: 'Join', exact: true }).click();
  await expect(page).toHaveURL(/\/s\/\w+\/workshop$/);
}

async function answer(page, query) {
  await replaceText(page.getByRole('textbox', { name: 'Query' }), query);
  await page.getByRole('button', { name: 'Check' }).click();
}

async function signIn(page) {
  await page.getByLabel(/password/i).fill(PASSWORD);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'The class' })).toBeVisible();
}

test.describe('in a room', () => {
  test.use({
    serveOptions: {
      args: ['--public-url', 'http://ysgol.example:4000'],
      env: { PENTREF_CLERK_PASSWORD: PASSWORD },
    },
  });

  test('the teacher follows a learner from joining to passing, across a restart', async ({
    page,
    browser,
    server,
    allowErrors,
  }) => {
    allowErrors(/ERR_CONNECTION|ERR_INCOMPLETE|ERR_EMPTY|status of 503/);
    await page.goto('/class');
    await signIn(page);
    await expect(page.getByRole('img', { name: 'QR code for http://ysgol.example:4000/join' })).toBeVisible();

    const laptop = await browser.newContext({ baseURL: server.url });
    const learner = await laptop.newPage();
    await join(learner, NAME);
    const row = page.getByRole('row', { name: NAME });
    await expect(row).toBeVisible();

    // She has typed the address without her sandbox's prefix, and is still followed.
    await learner.goto('/workshop/graphql/fields');
    await answer(learner, '{ houses { name } }');
    const stuck = page.getByRole('region', { name: 'Where the room is stuck' });
    await expect(stuck).toContainText('Knock on every door 1 stuck');
    await expect(stuck).toContainText('number is missing');
    await expectAccessible(page);

    await server.stop();
    await expect(page.getByText('The server is out of reach')).toBeVisible();
    await server.start();
    await page.getByRole('link', { name: /Sign in as the clerk/ }).click();
    await signIn(page);
    await expect(row.getByRole('img', { name: '1 wrong answer' })).toBeVisible();
    await answer(learner, '{ houses { name number } }');
    await expect(row.getByRole('img', { name: 'Passed' })).toBeVisible();
    await expect(stuck).toContainText('Nobody is stuck.');

    await page.getByRole('button', { name: 'Start a new class' }).click();
    await page.getByRole('button', { name: 'Clear the class' }).click();
    await expect(page.getByText('Nobody has joined yet.')).toBeVisible();
    await laptop.close();
  });
});

test('a learner whose answer is lost on the wifi joins once, with what they had passed', async ({
  page,
  allowErrors,
}) => {
  allowErrors(/ERR_FAILED/);
  await page.goto('/workshop/graphql/fields');
  await answer(page, '{ houses { name number } }');
  await expect(page.getByText('That is right.')).toBeVisible();

  await page.route('**/api/class/place', (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await page.goto('/join');
  await page.getByLabel('Your name').fill('Rhys');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('did not answer');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/\/s\/\w+\/workshop$/);

  await page.goto('/join');
  await expect(page.getByRole('link', { name: 'Carry on as Rhys' })).toBeVisible();
  await join(page, 'Mair');
  await page.goto('/class');
  await expect(page.locator('tbody tr')).toHaveText(['Mair0', 'Rhys✓1']);
  await expect(page.getByText('Other laptops cannot join yet')).toBeVisible();
});
