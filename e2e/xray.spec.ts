import { expectAccessible } from './axe.ts';
import { expect, test } from './fixtures.ts';
import { cards, dialog, elsewhere, goTo, heading, id, press, town } from './steps.ts';
import {
  expectOutlined,
  label,
  openWithXray,
  outlines,
  panel,
  row,
  showTab,
  switchOn,
  title,
  topic,
} from './xray-steps.ts';

test('the X-ray loads only when switched on, lasts through a walk and a reload, and leaves no trace', async ({
  page,
}) => {
  const scripts = [];
  const debugged = [];
  page.on('request', (request) => request.headers()['pentref-debug'] && debugged.push(request));
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response));
  async function hasLoaded(text) {
    const bodies = await Promise.all(scripts.map((script) => script.text()));
    return bodies.some((body) => body.includes(text));
  }
  const marks = () => Promise.all(['xray-outline', 'fragment PersonCard_person on'].map(hasLoaded));

  await page.goto('/people/13');
  await expect(heading(page)).toHaveText('Huw Davies');
  const markup = await page.getByRole('main').innerHTML();
  expect(await marks()).toEqual([false, false]);
  expect(debugged).toEqual([]);
  await switchOn(page);
  await expect(label(page, 'PersonCard_person')).toBeVisible();
  expect(await marks()).toEqual([true, true]);
  expect(await page.getByRole('main').innerHTML()).toBe(markup);

  await goTo(page, 'Streets');
  await expect(outlines(page, 'StreetCard_street')).toHaveCount(3);
  await expect(outlines(page, 'PersonCard_person')).toHaveCount(0);
  await page.reload();
  await expect(outlines(page, 'StreetCard_street')).toHaveCount(3);

  await press(page, 'Switch off the X-ray');
  await expect(page.locator('.xray')).toHaveCount(0);
  await switchOn(page);
  await expect(outlines(page, 'StreetCard_street')).toHaveCount(3);
});

test('if its code cannot be loaded, it says so and the village carries on', async ({ page, allowErrors }) => {
  allowErrors(/Failed to load resource/);
  await page.goto('/streets');
  await expect(cards(page)).toHaveCount(3);
  await page.evaluate(() => sessionStorage.setItem('pentref.xray', 'on'));
  await page.route('**/assets/mount-*.js', (route) => route.abort());
  await page.reload();
  await expect(page.getByText('The X-ray could not be loaded.')).toBeVisible();
  await expect(cards(page)).toHaveCount(3);
});

test('a label shows its fragment as written, and the data with its children masked', async ({
  page,
  server,
}) => {
  await openWithXray(page, '/houses/9');
  await label(page, 'PersonCard_person').click();
  await expect(topic(page, 'What it asks for')).toContainText('web/entities/person/PersonCard.tsx:');
  expect(await topic(page, 'What it asks for').locator('pre').textContent()).toBe(
    'fragment PersonCard_person on Person {\n  databaseId\n  ...PersonBadge_person\n}',
  );
  const data = topic(page, 'What it gets').locator('.xray-data');
  await expect(data).toHaveText('{databaseId: 17...PersonBadge_person masked}');

  await press(data, '...PersonBadge_person');
  await expect(data).toContainText('fullName: "Nia Evans"');
  await elsewhere(server, 'updatePerson', { person: id('Person', 17), name: '<b>Non</b>' });
  await expect(data).toContainText('fullName: "<b>Non</b> Evans"');

  await goTo(page, 'Streets');
  await expect(panel(page)).toContainText('No component is reading it here just now.');
});

test('Pick chooses a face without following its link, and Next goes to the one after', async ({ page }) => {
  await openWithXray(page, '/people');
  await press(page, 'Pick');
  const { x, y } = await cards(page).first().locator('svg').first().boundingBox();
  await page.mouse.click(x + 30, y + 30);
  await expect(title(page)).toHaveText('Portrait_person');
  await expect(page).toHaveURL('/people');
  await expect(panel(page).getByRole('status')).toHaveText('1 of 18 on this screen');
  await press(panel(page), 'Previous');
  await expect(panel(page).getByRole('status')).toHaveText('18 of 18 on this screen');
  await expect(page.locator('.xray-outline[data-chosen]')).toBeInViewport();
  await press(panel(page), 'Next');
  await expect(panel(page).getByRole('status')).toHaveText('1 of 18 on this screen');
});

test('outlines follow a scroll and a resize, and labels never cover each other', async ({ page, server }) => {
  await server.load(town);
  await openWithXray(page, '/people');
  const card = cards(page).nth(20).getByRole('link');
  for (const width of [1280, 1500]) {
    await page.setViewportSize({ width, height: 900 });
    await card.evaluate((element) => element.scrollIntoView({ block: 'center' }));
    await expectOutlined(page, 'PersonCard_person', card);
  }
  const boxes = await page
    .locator('.xray-label:not([data-passing])')
    .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
  const meet = (a, b) =>
    a.left + 1 < b.right && b.left + 1 < a.right && a.top + 1 < b.bottom && b.top + 1 < a.bottom;
  expect(boxes.length).toBeGreaterThan(3);
  expect(boxes.filter((a) => boxes.some((b) => a !== b && meet(a, b)))).toEqual([]);
});

test('outlines follow Nia as the map is panned, and are on the family tree too', async ({ page }) => {
  await openWithXray(page, '/');
  const nia = page.getByRole('link', { name: 'Nia Evans' });
  await expectOutlined(page, 'MapResident_person', nia);
  const before = await nia.boundingBox();
  await page.locator('.viewport-frame').press('ArrowDown');
  await expect.poll(() => nia.boundingBox()).not.toEqual(before);
  await expectOutlined(page, 'MapResident_person', nia);

  await page.goto('/people/13/tree');
  await expect(label(page, 'TreeCard_person')).toBeVisible();
});

test('an open dialog is X-rayed in place of the page, and keeps what was typed', async ({ page }) => {
  // An outline stops at the edge of the window.
  await page.setViewportSize({ width: 1280, height: 1200 });
  await openWithXray(page, '/people/13');
  await press(page, 'Edit the record');
  await page.getByLabel('Given name').fill('Huwcyn');
  await expectOutlined(page, 'EditPersonForm_person', page.locator('.dialog'));
  await expect(outlines(page, 'PersonCard_person')).toHaveCount(0);
  await label(page, 'EditPersonForm_person').click();
  await expect(topic(page, 'What it gets')).toContainText('name: "Huw"');

  await page.getByLabel('Given name').focus();
  await page.keyboard.press('Alt+X');
  await expect(panel(page)).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('button', { name: 'Pick' })).toBeFocused();
  await page.keyboard.press('Alt+X');
  await page.keyboard.press('Enter');
  await expect(dialog(page)).toHaveCount(0);
  await expect(heading(page)).toHaveText('Huwcyn Davies');
});

test('the suggestions in a form and the results of a search are outlined, and can still be chosen', async ({
  page,
}) => {
  await openWithXray(page, '/people/17');
  await press(page, 'Move house');
  await page.getByRole('combobox', { name: 'New home' }).fill('2 Afon');
  await expect(outlines(page, 'HouseBadge_house')).toHaveCount(1);
  await page.getByRole('option').click();
  await press(page, 'Cancel');

  await page.keyboard.type('/owain');
  await label(page, 'Result_result').click();
  await expect(title(page)).toHaveText('Result_result');
  await page.getByRole('option', { name: 'Owain' }).click();
  await expect(heading(page)).toHaveText('Owain Thomas');
});

test('the keyboard goes from a component to its record and back, and never loses its place', async ({
  page,
}) => {
  await openWithXray(page, '/houses/9');
  await row(page, 'PersonCard_person').focus();
  await expect(outlines(page, 'PersonCard_person')).toHaveAttribute('data-lit');
  await page.keyboard.press('Enter');
  await expect(title(page)).toBeFocused();
  await panel(page).getByRole('button', { name: 'Person:17' }).press('Enter');
  await expect(title(page)).toHaveText('Person:17 Nia Evans');
  await expect(title(page)).toBeFocused();
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Enter');
  await expect(row(page, 'client:root')).toBeFocused();
  await panel(page).getByRole('tab', { name: 'Store' }).press('ArrowLeft');
  await expect(row(page, 'HouseScreenQuery')).toBeVisible();
});

for (const [name, options, tabs] of [
  ['in the light', { colorScheme: 'light' }, ['Operations', 'Store']],
  [
    'on a phone, in the dark, in Welsh',
    { colorScheme: 'dark', locale: 'cy', viewport: { width: 375, height: 700 } },
    ['Gweithrediadau', 'Storfa'],
  ],
]) {
  test.describe(name, () => {
    test.use(options);

    test('every page of the panel fits, and axe finds no fault', async ({ page }) => {
      test.slow();
      async function check() {
        await expectAccessible(page);
        for (const box of [page.locator('html'), page.locator('.xray-page')])
          expect(await box.evaluate((each) => each.scrollWidth - each.clientWidth)).toBe(0);
      }
      await openWithXray(page, '/people/13');
      if (options.viewport) await page.locator('.xray-panel [aria-expanded]').click();
      for (const [tab, line] of [
        [null, 'PersonBadge_person'],
        [tabs[0], 'PersonScreenQuery'],
        [tabs[1], 'Person:13'],
      ]) {
        if (tab) await showTab(page, tab);
        await check();
        await row(page, line).click();
        await expect(title(page)).toContainText(line);
        if (tab === tabs[0]) await expect(topic(page, 'SQL')).toContainText(/select/i);
        await check();
      }
    });
  });
}
