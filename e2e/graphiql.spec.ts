import { expect, test } from './fixtures.ts';

const run = (page) => page.getByRole('button', { name: /Execute query/i }).click();
const result = (page) => page.getByRole('region', { name: 'Result Window' });
const tabs = (page) => page.getByRole('tablist').getByRole('tab');

test('each GraphiQL opens with its own examples, and asks nothing of any other host', async ({
  page,
  server,
}) => {
  const hosts = new Set();
  page.on(
    'request',
    (request) => request.url().startsWith('http') && hosts.add(new URL(request.url()).origin),
  );

  await page.goto('/plain/graphql');
  await expect(tabs(page)).toHaveText([/Streets/, /Relatives/, /Search/, /Move/]);
  await run(page);
  await expect(result(page)).toContainText('Lowri');

  await page.goto('/graphql');
  await expect(tabs(page)).toHaveText([/Pages/, /Node/, /Filter/, /Move/, /Watch/]);
  await run(page);
  await expect(result(page)).toContainText('totalCount');
  expect([...hosts]).toEqual([server.url]);
});

test('a link opens its query and variables in a new tab, on a first visit and on a later one', async ({
  page,
}) => {
  for (const [name, id, fullName] of [
    ['First', 17, /Nia\sEvans/],
    ['Second', 16, /Tristan\sRoberts/],
  ]) {
    const query = `query ${name}($id: Int) { person(databaseId: $id) { fullName } }`;
    await page.goto(`/graphql?${new URLSearchParams({ query, variables: JSON.stringify({ id }) })}`);
    await expect(page.getByRole('tab', { selected: true })).toContainText(name);
    await run(page);
    await expect(result(page)).toContainText(fullName);
    await expect(tabs(page).filter({ hasText: 'Pages' })).toHaveCount(1);
  }
});

test('a subscription in GraphiQL shows a change made elsewhere', async ({ page, server }) => {
  await page.goto('/graphql');
  await tabs(page).filter({ hasText: 'Watch' }).click();
  const subscribed = page.waitForResponse((response) =>
    response.headers()['content-type']?.includes('event-stream'),
  );
  await run(page);
  await subscribed;
  await server.ask('mutation { addStreet(input: {name: "Penlan"}) { ok } }');
  await expect(result(page)).toContainText('Penlan');
});

test('a reload keeps the tabs as they were, edited or not', async ({ page }) => {
  await page.goto('/graphql');
  await run(page);
  await expect(result(page)).toContainText('totalCount');
  await page.reload();
  await expect(page.getByRole('tab', { selected: true })).toContainText('Pages');

  await page.getByRole('region', { name: 'Operation Editor' }).locator('.view-lines').click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('# Diolch');
  await expect
    .poll(() => page.evaluate(() => localStorage.getItem('/graphql graphiql:tabState')))
    .toContain('Diolch');
  await page.reload();
  await expect(page.getByRole('region', { name: 'Operation Editor' })).toContainText('Diolch');
  await expect(tabs(page)).toHaveCount(5);
});
