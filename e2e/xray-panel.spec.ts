import { readFileSync } from 'node:fs';
import { expect, test } from './fixtures.ts';
import { elsewhere, fillIn, id, notices, press, runInGraphiql, section, town } from './steps.ts';
import { openWithXray, panel, row, showTab, switchOn, title, topic } from './xray-steps.ts';

const list = (page, name) => panel(page).getByRole('list', { name }).getByRole('listitem');
const moveNia = (page) => fillIn(page, 'Move house', { 'New home': { pick: '2 Afon' } });

async function open(page, operation) {
  await showTab(page, 'Operations');
  await row(page, operation).click();
}

test('a query sent before the X-ray was on has its text, variables and SQL, and runs in GraphiQL', async ({
  page,
}) => {
  await openWithXray(page, '/people/17');
  await showTab(page, 'Operations');
  await expect(list(page, 'Behind this screen')).toHaveText([
    /frameQuery from the store/,
    /PersonScreenQuery \d+ ms/,
  ]);
  await row(page, 'PersonScreenQuery').click();
  await expect(topic(page, 'Text')).toContainText('query PersonScreenQuery(');
  await expect(topic(page, 'Text')).toContainText('fragment Portrait_person on Person');
  await expect(topic(page, 'Variables')).toContainText('databaseId: 17');
  await expect(topic(page, 'SQL')).toContainText('asked again');
  await expect(topic(page, 'SQL')).toContainText(/from "?people/i);

  const opened = page.context().waitForEvent('page');
  await page.getByRole('link', { name: 'Open in GraphiQL' }).click();
  const graphiql = await opened;
  await runInGraphiql(graphiql);
  await expect(graphiql.getByRole('region', { name: 'Result Window' })).toContainText(/Nia\sEvans/);
});

test('every operation fits in the address of GraphiQL', async ({ request }) => {
  const persisted = JSON.parse(readFileSync(new URL('../dist/persisted-queries.json', import.meta.url)));
  const addresses = Object.values(persisted).map((query) => `/graphql?${new URLSearchParams({ query })}`);
  const [longest] = addresses.sort((a, b) => b.length - a.length);
  // A browser's other headers, and the variables, need some of the room.
  const headers = { accept: 'text/html', padding: 'x'.repeat(4000) };
  expect((await request.get(longest, { headers })).status()).toBe(200);
});

test('a further page and a refetch are listed with the SQL that they ran', async ({ page, server }) => {
  await server.load(town);
  await openWithXray(page, '/houses/1');
  await showTab(page, 'Operations');
  await section(page, 'Who has lived here').getByRole('button', { name: 'Show more' }).press('Enter');
  await expect(list(page, 'Also sent').filter({ hasText: '"cursor"' }).first()).toContainText(/\d+ SQL/);

  await page.goto('/people/2');
  await press(page, 'Siblings');
  await open(page, 'RelativesRefetchQuery');
  await expect(topic(page, 'Text')).toContainText('The compiler wrote this one');
  await expect(topic(page, 'Variables')).toContainText('relationship: "sibling"');
  await expect(topic(page, 'SQL')).toContainText(/\d+ statements/);
  await expect(topic(page, 'SQL')).not.toContainText('asked again');
});

test('a mutation shows its SQL if the X-ray was on, and is never run again for it', async ({ page }) => {
  const mutations = [];
  page.on('request', (request) => request.postData()?.includes('"input"') && mutations.push(request));
  await page.goto('/people/17');
  await moveNia(page);
  await expect(notices(page)).toContainText('2 Afon Stryd');
  await switchOn(page);
  await open(page, 'useMoveMutation');
  await expect(topic(page, 'SQL')).toContainText('a mutation is never run twice');

  await press(page, 'All operations');
  await fillIn(page, 'Move house', { 'New home': { pick: '1 Afon' } });
  await expect(list(page, 'Also sent').filter({ hasText: 'useMoveMutation' })).toHaveCount(2);
  await row(page, 'useMoveMutation').click();
  await expect(topic(page, 'SQL')).toContainText(/update "?people/i);
  expect(mutations).toHaveLength(2);
});

test('when the server is away the panel says so, and asks again when told to', async ({
  page,
  allowErrors,
}) => {
  allowErrors(/Failed to load resource/);
  await openWithXray(page, '/streets');
  await page.route('**/graphql', (route) => route.abort());
  await open(page, 'StreetsScreenQuery');
  await expect(topic(page, 'SQL')).toContainText('The server did not answer.');
  await page.unroute('**/graphql');
  await press(panel(page), 'Try again');
  await expect(topic(page, 'SQL')).toContainText(/from "?streets/i);
});

test.describe('a village with a clerk', () => {
  test.use({ serveOptions: { env: { PENTREF_CLERK_PASSWORD: 'bara brith' } } });

  test('a visitor is told why there is no SQL, and finds it in a sandbox', async ({ page }) => {
    await openWithXray(page, '/streets');
    await open(page, 'StreetsScreenQuery');
    await expect(topic(page, 'SQL')).toContainText('Only the clerk is shown SQL');
    await press(page, 'Go to my sandbox');
    await expect(page).toHaveURL(/\/s\//);
    await open(page, 'MapScreenQuery');
    await expect(topic(page, 'SQL')).toContainText(/from "?streets/i);
    await expect(page.getByRole('link', { name: 'Open in GraphiQL' })).toHaveAttribute(
      'href',
      /^\/s\/[^/]+\/graphql\?query=/,
    );
  });
});

test('the store is searched, its links are followed, and it changes as Nia moves', async ({
  page,
  server,
}) => {
  await openWithXray(page, '/people/17');
  await showTab(page, 'Store');
  const search = page.getByRole('searchbox', { name: 'Search the records' });
  await search.fill('(nobody');
  await expect(panel(page).getByRole('status')).toHaveText(/^0 of \d+ records/);
  await search.fill('evans NIA');
  await row(page, 'Person:17').click();
  const home = topic(page, 'Fields')
    .getByRole('button', { name: /House:/ })
    .first();
  await expect(home).toHaveText('→ House:9 3 Ysgol Stryd');

  await elsewhere(server, 'move', { person: id('Person', 17), residence: id('House', 1) });
  await expect(home).toHaveText('→ House:1 1 Afon Stryd');
  await home.click();
  await expect(title(page)).toHaveText('House:1 1 Afon Stryd');
  await expect(topic(page, 'Linked from')).toContainText('Person:17 Nia Evans');
  await press(panel(page), 'Back');
  await press(panel(page), 'All records');
  await expect(search).toHaveValue('evans NIA');
});
