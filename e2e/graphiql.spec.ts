import { expect, test } from './fixtures.ts';
import { openGraphiqlTab, runInGraphiql } from './steps.ts';

const result = (page) => page.getByRole('region', { name: 'Result Window' });
const editor = (page) => page.getByRole('region', { name: 'Query Editor' });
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
  await runInGraphiql(page);
  await expect(result(page)).toContainText('Lowri');

  await page.goto('/graphql');
  await expect(tabs(page)).toHaveText([/Pages/, /Node/, /Filter/, /Move/, /Watch/]);
  await runInGraphiql(page);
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
    await runInGraphiql(page);
    await expect(result(page)).toContainText(fullName);
    await expect(tabs(page).filter({ hasText: 'Pages' })).toHaveCount(1);
  }
});

test('a subscription in GraphiQL shows a change made elsewhere', async ({ page, server }) => {
  await page.goto('/graphql');
  await expect(editor(page)).toContainText('allPeople');
  await openGraphiqlTab(page, 'Watch');
  const subscribed = page.waitForResponse((response) =>
    response.headers()['content-type']?.includes('event-stream'),
  );
  await runInGraphiql(page);
  await subscribed;
  await server.ask('mutation { addStreet(input: {name: "Penlan"}) { ok } }');
  await expect(result(page)).toContainText('Penlan');
});

test('a reload keeps the tabs as they were, edited or not', async ({ page }) => {
  await page.goto('/graphql');
  await runInGraphiql(page);
  await expect(result(page)).toContainText('totalCount');
  await page.reload();
  await expect(page.getByRole('tab', { selected: true })).toContainText('Pages');

  await editor(page).click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('# Diolch');
  await expect
    .poll(() => page.evaluate(() => localStorage.getItem('/graphql graphiql:tabState')))
    .toContain('Diolch');
  await page.reload();
  await expect(editor(page)).toContainText('Diolch');
  await expect(tabs(page)).toHaveCount(5);
});

test('docs, completion, history and Prettify work, and all that they load is at most 1.3 MB', async ({
  page,
  traffic,
}) => {
  const query = '# Bore da\nquery Greeting { __typename }';
  await page.goto(`${traffic.url}/graphql?${new URLSearchParams({ query })}`);
  const pane = page.locator('.graphiql-plugin');

  await page.getByRole('button', { name: 'Show Documentation Explorer' }).click();
  await pane.getByRole('link', { name: 'Query', exact: true }).click();
  await expect(pane.getByRole('link', { name: 'villageName' })).toBeVisible();

  await editor(page).getByText('__typename').dblclick();
  await page.keyboard.type('villageN');
  await page.getByRole('option', { name: 'villageName' }).click();
  await page.getByRole('button', { name: /Prettify query/ }).click();
  const lines = editor(page).locator('.CodeMirror-line');
  await expect(lines).toContainText(['# Bore da', /^query Greeting \{$/, 'villageName']);
  await expect(page).toHaveURL(/%0A\+\+villageName/);
  await runInGraphiql(page);
  await expect(result(page)).toContainText('"villageName": "');

  await openGraphiqlTab(page, 'Node');
  await expect(editor(page)).not.toContainText('villageName');
  await page.getByRole('button', { name: 'Show History' }).click();
  await pane.getByText('Greeting').click();
  await expect(editor(page)).toContainText('villageName');

  console.log(`GraphiQL loads ${traffic.bytes()} bytes.`);
  expect(traffic.bytes('javascript')).toBeGreaterThan(100_000);
  expect(traffic.bytes()).toBeLessThanOrEqual(1_300_000);
});

test('the Headers pane is sent, and tabs saved by an earlier release open', async ({ page }) => {
  const tab = {
    id: '1',
    hash: null,
    title: 'Saved',
    query: 'query Saved($id: Int) { person(databaseId: $id) { fullName } }',
    variables: '{"id": 17}',
    headers: '{"Pentref-Debug": "sql"}',
    operationName: 'Saved',
    response: null,
  };
  await page.addInitScript((tab) => {
    localStorage.setItem('/graphql graphiql:tabState', JSON.stringify({ tabs: [tab], activeTabIndex: 0 }));
    localStorage.setItem('/graphql graphiql:headers', tab.headers);
  }, tab);
  await page.goto('/graphql');
  await expect(tabs(page)).toHaveText([/Saved/]);
  await runInGraphiql(page);
  await expect(result(page)).toContainText(/Nia\sEvans.*select/);
});
