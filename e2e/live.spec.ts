import { expect, test } from './fixtures.ts';
import {
  cards,
  dialog,
  elsewhere,
  emptyVillage,
  fillIn,
  goTo,
  heading,
  id,
  notices,
  press,
  section,
  town,
} from './steps.ts';

const DROPPED = /Failed to load resource|The server did not answer/;

test('a move in one tab appears in nine others, which can all still ask questions', async ({ context }) => {
  const tabs = [];
  for (let tab = 0; tab < 10; tab++) {
    tabs.push(await context.newPage());
    await tabs[tab].goto('/houses/9');
    await expect(cards(tabs[tab])).toHaveText([/Nia/]);
  }
  // The tab that opened the stream is not needed to keep it going.
  await tabs.shift().close();
  await fillIn(tabs.at(-1), 'Move someone in', { 'Who is moving': { pick: 'Owain' } });
  for (const tab of tabs) await expect(cards(tab)).toHaveText([/Nia/, /Owain/]);
});

test('a browser with no shared workers hears the news too', async ({ page, server }) => {
  await page.addInitScript(() => delete window.SharedWorker);
  await page.goto('/people/13');
  await press(page, 'Siblings');
  await expect(cards(page)).toHaveText([/Gethin/]);
  await elsewhere(server, 'haveChild', { parent: id('Person', 11), name: 'Mair', sex: 'female' });
  await expect(cards(page)).toHaveText([/Gethin/, /Mair Davies sister/]);
});

test('a change made between the first query and the opening of the stream is not missed', async ({
  page,
  server,
}) => {
  await page.addInitScript(() => delete window.SharedWorker);
  await page.route('**/graphql', async (route) => {
    if (route.request().headers().accept === 'text/event-stream') {
      await expect(heading(page)).toHaveText('Afon Stryd');
      await elsewhere(server, 'updateStreet', { street: id('Street', 1), name: 'Glan yr Afon' });
    }
    await route.continue();
  });
  await page.goto('/streets/1');
  await expect(heading(page)).toHaveText('Glan yr Afon');
});

test('a long list stays as long and as far scrolled after a change, and after Back', async ({
  page,
  server,
}) => {
  await server.load(town);
  await page.goto('/people?sort=name');
  await expect(async () => {
    await cards(page).last().scrollIntoViewIfNeeded();
    expect(await cards(page).count()).toBeGreaterThan(150);
  }).toPass({ intervals: [100] });
  const far = page.getByRole('link', { name: 'Gwenllian 140' });
  await far.scrollIntoViewIfNeeded();
  const element = await far.elementHandle();

  await elsewhere(server, 'removePerson', { person: id('Person', 139) });
  await expect(page.getByText('259 people')).toBeAttached();
  await expect(page.getByRole('link', { name: 'Gwenllian 139' })).toHaveCount(0);
  await expect(far).toBeInViewport();
  expect(await element.evaluate((link) => link.isConnected)).toBe(true);

  await far.click();
  await fillIn(page, 'Edit the record', { 'Family name': 'Puw' });
  await expect(heading(page)).toHaveText('Gwenllian 140 Puw');
  await page.goBack();
  await expect(page.getByRole('link', { name: 'Gwenllian 140 Puw' })).toBeInViewport();
  await expect(page.getByRole('link', { name: 'Wyn 99' })).toBeAttached();
});

test('a tab follows the village being replaced, and goes on listening', async ({ page, server }) => {
  await page.goto('/streets');
  await expect(cards(page)).toHaveCount(3);
  await server.load(emptyVillage);
  await expect(page.getByRole('link', { name: 'Cwm Gwag' })).toBeVisible();
  await expect(page.getByText('There are no streets yet.')).toBeVisible();
  await elsewhere(server, 'addStreet', { name: 'Lôn Las' });
  await expect(cards(page)).toHaveText([/Lôn Las/]);
});

test('a tab catches up with what happened while the server was down', async ({
  page,
  server,
  allowErrors,
}) => {
  allowErrors(DROPPED);
  await page.goto('/people');
  await expect(page.getByText('18 people')).toBeVisible();
  await server.stop();
  await expect(notices(page)).toContainText('Reconnecting');
  await server.load(town);
  await server.start();
  await expect(page.getByText('260 people')).toBeVisible();
  await expect(notices(page)).toBeEmpty();
});

test('a screen that cannot be fetched offers to try again', async ({ page, allowErrors }) => {
  allowErrors(DROPPED);
  await page.route('**/graphql', (route) => route.abort());
  await page.goto('/people/17');
  await expect(heading(page)).toHaveText('The village is out of reach');
  await page.unrouteAll();
  await press(page, 'Try again');
  await expect(heading(page)).toHaveText('Nia Evans');

  await page.route('**/graphql', (route) => route.abort());
  await press(page, 'Grandparents');
  await expect(heading(page)).toHaveText('The village is out of reach');
  await page.unrouteAll();
  await press(page, 'Try again');
  await expect(heading(page)).toHaveText('Nia Evans');
});

test('a screen whose code could not be fetched comes up when the server is back', async ({
  page,
  server,
  allowErrors,
}) => {
  allowErrors(/Failed to load resource|The server did not answer|dynamically imported|preload CSS/);
  await page.goto('/streets');
  await expect(heading(page)).toHaveText('Streets');
  await server.stop();
  await goTo(page, 'People');
  await expect(heading(page)).toHaveText('The village is out of reach');
  await server.start();
  await expect(page.getByText('18 people')).toBeVisible();
});

test('a form keeps what was typed while the server is down', async ({ page, server, allowErrors }) => {
  allowErrors(DROPPED);
  await page.goto('/people/17');
  await expect(heading(page)).toBeVisible();
  await server.stop();
  await fillIn(page, 'Have a child', { 'given name': 'Mali' });
  await expect(dialog(page).getByRole('alert')).toContainText('did not answer');
  await server.start();
  await press(page, 'Record the birth');
  await expect(cards(section(page, 'Relatives'))).toHaveText([/Mali Evans child/]);
});

test('a tab that is older than the server offers to reload', async ({ page, allowErrors }) => {
  allowErrors(/PersistedQueryNotFound|Failed to load resource/);
  await page.goto('/streets');
  await expect(heading(page)).toBeVisible();
  await page.route('**/graphql', (route) =>
    route.continue({ postData: { documentId: 'of-an-older-build' } }),
  );
  await goTo(page, 'People');
  await expect(page.getByRole('main')).toContainText('Pentref has been updated');
  await page.unrouteAll();
  await press(page.getByRole('main'), 'Reload');
  await expect(page.getByText('18 people')).toBeVisible();
});
