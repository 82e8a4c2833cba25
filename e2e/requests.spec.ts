import { readFileSync } from 'node:fs';
import { expect, test } from './fixtures.ts';
import { dragMouse, garden, middleOf, onMap, roofOf } from './map-reading.ts';
import { cards, elsewhere, fillIn, heading, id, notices, press, section, town } from './steps.ts';

const persisted = JSON.parse(
  readFileSync(new URL('../dist/persisted-queries.json', import.meta.url), 'utf8'),
);
const nameOf = (request) => /^\w+ (\w+)/.exec(persisted[request.postDataJSON().documentId])[1];

/**
 * Opens a screen. The function that this returns gives the names of the operations sent since it was last
 * called, once the tab has dealt with every change that the stream has to tell it of.
 */
async function open(page, server, path) {
  const sent = [];
  page.on('request', (request) => {
    if (request.url().endsWith('/graphql') && !nameOf(request).endsWith('Subscription'))
      sent.push(nameOf(request));
  });
  await page.addInitScript(() => {
    // A link that is hovered over or focused would preload its screen, which is not a cost of the change.
    for (const type of ['pointerover', 'pointerout', 'focusin'])
      addEventListener(
        type,
        (event) => (type !== 'focusin' || event.target.closest('a')) && event.stopPropagation(),
        true,
      );
    window.SharedWorker = class extends SharedWorker {
      constructor(...args) {
        super(...args);
        this.port.addEventListener('message', ({ data }) => {
          window.version = data?.data.villageUpdated.version;
        });
      }
    };
  });
  await page.goto(path);

  return async () => {
    const { data } = await server.ask('{ viewer { version } }');
    await page.waitForFunction((version) => window.version === version, data.viewer.version);
    // Any request that the message caused was made before this one.
    await page.evaluate(() => fetch('/api/session').then((response) => response.text()));
    return sent.splice(0).filter((name) => !name.endsWith('PickerQuery'));
  };
}

test('opening a tab is one query, whether it starts the stream or joins it', async ({ context, server }) => {
  for (const [path, query] of [
    ['/', 'MapScreenQuery'],
    ['/streets', 'StreetsScreenQuery'],
    ['/streets/1', 'StreetScreenQuery'],
    ['/houses/1', 'HouseScreenQuery'],
    ['/people?sort=name', 'DirectoryScreenQuery'],
    ['/people/1', 'PersonScreenQuery'],
    ['/people/1/tree', 'TreeScreenQuery'],
    ['/related?from=1&to=2', 'RelatedScreenQuery'],
    ['/search?q=a', 'SearchScreenQuery'],
    ['/chronicle', 'ChronicleScreenQuery'],
    ['/workshop', 'frameQuery'],
  ]) {
    const sent = await open(await context.newPage(), server, path);
    expect(await sent()).toEqual([query]);
    await elsewhere(server, 'addStreet', { name: query });
    // Only the first tab stays open, to keep the stream going.
    if (path !== '/') await context.pages().at(-1).close();
  }
});

test('a rename or a new house is one request, and only a tab that shows it refetches', async ({
  context,
  server,
}) => {
  const [page, same, other] = [await context.newPage(), await context.newPage(), await context.newPage()];
  const tabs = [
    await open(page, server, '/streets/1'),
    await open(same, server, '/streets/1'),
    await open(other, server, '/people/17'),
  ];
  const sent = () => Promise.all(tabs.map((sentByTab) => sentByTab()));
  await sent();

  await fillIn(page, 'Rename', { 'Street name': 'Y Cei' });
  for (const tab of [page, same]) await expect(cards(tab)).toHaveText([/1 Y Cei/, /2 Y Cei/, /3 Y Cei/]);
  expect(await sent()).toEqual([['useUpdateStreetMutation'], ['StreetScreenQuery'], []]);

  await fillIn(page, 'Build a house', { Number: '2', 'House name': '2a' });
  for (const tab of [page, same]) await expect(cards(tab)).toHaveText([/^1 /, /^2 /, /^2a /, /^3 /]);
  await expect(page.getByText('4 houses, 1 empty')).toBeVisible();
  expect(await sent()).toEqual([['useAddHouseMutation'], ['StreetScreenQuery'], []]);

  await press(notices(page), 'Undo');
  for (const tab of [page, same]) await expect(cards(tab)).toHaveCount(3);
  expect(await sent()).toEqual([['useUndoMutation', 'StreetScreenQuery'], ['StreetScreenQuery'], []]);
});

test('a move or a correction is one request, and a wedding adds one refetch', async ({ page, server }) => {
  const sent = await open(page, server, '/');
  await sent();
  await dragMouse(page, await middleOf(onMap(page, 'Nia Evans')), await roofOf(onMap(page, '1 Afon Stryd')));
  await expect(notices(page)).toContainText('Nia Evans moved');
  await expect(garden(page, '1 Afon Stryd')).toHaveText(['Lowri', 'Nia']);
  expect(await sent()).toEqual(['useMoveMutation']);

  await page.goto('/houses/1');
  await sent();
  await fillIn(page, 'Move someone in', { 'Who is moving': { pick: 'Gareth' }, household: true });
  await expect(cards(page)).toHaveText([/Lowri/, /Gareth/, /Gwen/, /Ieuan/, /Nia/]);
  await fillIn(page, 'Change the address', { Number: '7' });
  await expect(heading(page)).toHaveText('7 Afon Stryd');
  await fillIn(page, 'Move the household', { 'New home': { pick: '3 Ysgol' } });
  await expect(notices(page)).toContainText('3 Ysgol Stryd');
  await expect(cards(page)).toHaveCount(0);
  expect(await sent()).toEqual(['useMoveMutation', 'useUpdateHouseMutation', 'useMoveMutation']);

  await page.goto('/people/17');
  await sent();
  await fillIn(page, 'Edit the record', { 'Family name': 'Puw' });
  await expect(heading(page)).toHaveText('Nia Puw');
  await fillIn(page, 'Move house', { 'New home': { pick: '2 Glyn' } });
  await expect(section(page, 'Timeline').getByRole('listitem')).toHaveCount(5);
  expect(await sent()).toEqual(['useUpdatePersonMutation', 'useMoveMutation']);

  await fillIn(page, 'Marry', { Spouse: { pick: 'Owain' } });
  await expect(cards(section(page, 'Relatives'))).toHaveText([/Owain Thomas husband/]);
  expect(await sent()).toEqual(['useMarryMutation', 'PersonScreenQuery']);

  await fillIn(page, 'Remove');
  await expect(page.getByText('17 people')).toBeVisible();
  expect(await sent()).toEqual(['useRemovePersonMutation', 'DirectoryScreenQuery']);
});

test('a rename reaches every page of a long street in one request', async ({ page, server }) => {
  await server.load(town);
  const sent = await open(page, server, '/streets/1');
  await expect(async () => {
    await cards(page).last().scrollIntoViewIfNeeded();
    expect(await cards(page).count()).toBe(60);
  }).toPass({ intervals: [100] });
  await sent();
  await fillIn(page, 'Rename', { 'Street name': 'Y Cei' });
  await expect(cards(page).filter({ hasText: 'Y Cei' })).toHaveCount(60);
  expect(await sent()).toEqual(['useUpdateStreetMutation']);
});

test('a tab that joins an open stream does not miss a change made since its query', async ({
  context,
  server,
}) => {
  await (await open(await context.newPage(), server, '/streets'))();
  const page = await context.newPage();
  await page.route(
    '**/graphql',
    async (route) => {
      const response = await route.fetch();
      await elsewhere(server, 'updateStreet', { street: id('Street', 1), name: 'Y Cei' });
      await expect(context.pages()[0].getByText('Y Cei')).toBeVisible();
      await route.fulfill({ response });
    },
    { times: 1 },
  );
  await page.goto('/streets/1');
  await expect(heading(page)).toHaveText('Y Cei');
});

/** Answers the next screen query as the server does when the resolver at `path` throws. */
async function failField(page, ...path) {
  let hasFailed = false;
  await page.route('**/graphql', async (route) => {
    if (hasFailed || !nameOf(route.request()).endsWith('ScreenQuery')) return route.fallback();
    hasFailed = true;
    const { data } = await (await route.fetch()).json();
    path.slice(0, -1).reduce((object, key) => object[key], data)[path.at(-1)] = null;
    await route.fulfill({ json: { data, errors: [{ message: 'Unexpected error.', path }] } });
  });
}

test('an error in one field is never shown as "not found" or "not related"', async ({
  page,
  server,
  allowErrors,
}) => {
  allowErrors(/Unexpected (error|response payload)/);
  await failField(page, 'from', 'kinship');
  await page.goto('/related?from=1&to=2');
  await expect(page.getByText('could not work out')).toBeVisible();
  await expect(page.getByRole('combobox', { name: 'First person' })).toHaveValue('Lowri Jones');

  await failField(page, 'person');
  await page.goto('/people/17');
  await press(page, 'Try again');
  await expect(heading(page)).toHaveText('Nia Evans');

  await failField(page, 'person');
  await elsewhere(server, 'updatePerson', { person: id('Person', 17), family: 'Puw' });
  await expect(notices(page)).toContainText('may be out of date');
  await expect(heading(page)).toHaveText('Nia Evans');
  await press(notices(page), 'Try again');
  await expect(heading(page)).toHaveText('Nia Puw');
  await expect(notices(page)).toBeEmpty();
});
