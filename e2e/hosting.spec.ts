import { once } from 'node:events';
import { createServer } from 'node:http';
import { expectAccessible } from './axe.ts';
import { expect, test } from './fixtures.ts';
import { runInGraphiql } from './steps.ts';

const ADD_STREET = 'mutation { addStreet(input: { name: "Heol Newydd" }) { ok } }';
const countStreets = async (server) => (await server.ask('{ streets { name } }')).data.streets.length;

test.describe('a private village', () => {
  test.use({ serveOptions: { args: ['--private'], env: { PENTREF_CLERK_PASSWORD: 'bara brith' } } });

  test('the clerk signs in at the second try, arrives where they were going, and signs out', async ({
    page,
    allowErrors,
  }) => {
    allowErrors(/401/);
    await page.goto('/plain/graphql');
    await page.getByLabel('Password').fill('cawl');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('alert')).toContainText('That is not the password.');
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      await expectAccessible(page);
    }

    await page.getByLabel('Password').fill('bara brith');
    await page.getByRole('button', { name: 'Sign in' }).click();
    await expect(page).toHaveTitle('Plain API · Pentref');
    expect(await page.evaluate(() => document.cookie)).toBe('');

    await page.goto('/sign-in');
    await page.getByRole('button', { name: 'Sign out' }).click();
    await expect(page.getByText('This village is private.')).toBeVisible();
  });
});

test('GraphiQL completes and runs in a sandbox, within the content security policy', async ({
  page,
  request,
  server,
}) => {
  const { url } = await (await request.post('/sandboxes')).json();
  await page.goto(`${url}/graphql?query=${encodeURIComponent(ADD_STREET)}`);
  const editor = page.locator('.graphiql-query-editor');
  await expect(editor).toContainText('Heol');
  await runInGraphiql(page);
  await expect(page.locator('.result-window')).toContainText(/"ok":\strue/);
  expect(await countStreets(server)).toBe(3);

  // Suggestions come from scripts that are loaded later, which a policy could block.
  await editor.locator('.CodeMirror').click();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.type('{ all');
  await expect(async () => {
    await page.keyboard.press('Control+Space');
    await expect(page.locator('.CodeMirror-hints')).toContainText('allPeople', { timeout: 2000 });
  }).toPass();
});

test('another site’s page can neither read nor change the village', async ({ page, server, allowErrors }) => {
  allowErrors(/CORS|Failed to load resource/);
  const other = createServer((_, response) => response.setHeader('content-type', 'text/html').end('Croeso'));
  await once(other.listen(0, '127.0.0.1'), 'listening');
  await page.goto(`http://127.0.0.1:${other.address().port}/`);
  other.close().closeAllConnections();

  const readable = await page.evaluate(
    async ([api, query]) => {
      const body = JSON.stringify({ query });
      const tries = await Promise.allSettled([
        fetch(`${api}?query={villageName}`),
        fetch(api, { method: 'POST', body, headers: { 'content-type': 'application/json' } }),
        fetch(api, { method: 'POST', body, mode: 'no-cors' }),
        fetch(api, { method: 'POST', body: new Blob([body]), mode: 'no-cors' }),
        fetch(api, { method: 'POST', body: new URLSearchParams({ query }), mode: 'no-cors' }),
      ]);
      return tries.filter(({ value }) => value && value.type !== 'opaque').length;
    },
    [`${server.url}/graphql`, ADD_STREET],
  );
  expect([readable, await countStreets(server)]).toEqual([0, 3]);
});
