import { expect, test } from './fixtures.ts';
import { cards, goTo, heading, pick, press, section, town } from './steps.ts';

test('a walk from the streets to Huw Davies and back keeps the title and the focus in step', async ({
  page,
}) => {
  await page.goto('/streets');
  await expect(page.getByText('3 streets · 10 houses · 18 residents')).toBeVisible();
  for (const name of ['Ysgol Stryd', '1 Ysgol Stryd', 'Huw Davies']) {
    await cards(page).getByRole('link', { name }).click();
    await expect(heading(page)).toHaveText(name);
    await expect(heading(page)).toBeFocused();
    await expect(page).toHaveTitle(`${name} · Pentref`);
  }
  await expect(page.getByRole('link', { name: 'Family tree' })).toHaveAttribute('href', '/people/13/tree');
  await expect(page.getByRole('link', { name: 'On the map' })).toHaveAttribute('href', '/?person=13');
  await page.goBack();
  await expect(cards(page)).toHaveText([/Llewelyn/, /Gwyneth/, /Huw/, /Gethin/]);
});

test('a hovered link costs one query, and following it and going Back cost none', async ({ page }) => {
  const asked = [];
  page.on('request', (request) => {
    const { databaseId } = request.postDataJSON()?.variables ?? {};
    if (databaseId) asked.push(databaseId);
  });
  await page.goto('/houses/9');
  const nia = page.getByRole('link', { name: 'Nia Evans' });
  const preloaded = page.waitForResponse((response) =>
    response.request().postData()?.includes('"databaseId":17'),
  );
  await nia.hover();
  await preloaded;
  await nia.click();
  await expect(heading(page)).toHaveText('Nia Evans');
  await page.mouse.move(0, 0);
  await page.goBack();
  await expect(heading(page)).toHaveText('3 Ysgol Stryd');
  expect(asked).toEqual([9, 17]);
});

test('Huw’s relatives are refetched by his id, each with the right word', async ({ page }) => {
  await page.goto('/people/13');
  const relatives = section(page, 'Relatives');
  await expect(cards(relatives)).toHaveText([
    /Llewelyn Davies father/,
    /Gwyneth Davies mother/,
    /Gethin Davies brother/,
  ]);
  const refetch = page.waitForRequest((request) => request.postData()?.includes('grandparent'));
  await press(relatives, 'Grandparents');
  expect((await refetch).postDataJSON().variables.id).toBe(btoa('Person:13'));
  await expect(cards(relatives)).toHaveText([/John Davies grandfather/, /Anna Davies grandmother/]);
  await press(relatives, 'Children');
  await expect(relatives).toContainText('None is recorded.');
});

test('Lloyd is found to be Huw’s uncle, and the address remembers the question', async ({ page }) => {
  await page.goto('/people/13');
  await page.getByRole('link', { name: 'How are they related?' }).click();
  await pick(page, 'Second person', 'Lloyd');
  await expect(page).toHaveURL('/related?from=13&to=15');
  await page.reload();
  await expect(page.getByRole('heading', { level: 2 })).toHaveText(
    'What Lloyd Davies is to Huw Davies uncle',
  );
  await expect(page.getByRole('main').getByRole('listitem')).toHaveText([
    'Huw Davies',
    'whose father is Llewelyn Davies',
    'whose father is John Davies',
    'whose son is Lloyd Davies',
  ]);
  await press(page, 'Swap them');
  await expect(page.getByRole('heading', { level: 2 })).toContainText('nephew');
  await pick(page, 'First person', 'Nia');
  await expect(page.getByText('Nothing on record links Nia Evans and Huw Davies.')).toBeVisible();
});

test('the directory keeps its filters, family and order in the address', async ({ page }) => {
  await page.goto('/people');
  await page.getByLabel('Sex').selectOption('Female');
  await expect(page.getByText('7 people')).toBeVisible();
  await page.getByRole('link', { name: 'Jones 3' }).click();
  await expect(page.getByText('3 people')).toBeVisible();
  await page.getByLabel('Sort by').selectOption('Youngest first');
  await page.getByLabel('Born from').fill('1970');
  await expect(page).toHaveURL('/people?sex=female&family=Jones&sort=youngest&bornFrom=1970');
  await page.reload();
  await expect(cards(page)).toHaveText([/Bethan/, /Cerys/]);
  await expect(page.getByLabel('Born from')).toHaveValue('1970');
  await expect(page.getByRole('link', { name: 'Evans 1' })).toBeVisible();

  await page.getByRole('link', { name: 'Clear the filters' }).click();
  await expect(page.getByLabel('Sex')).toHaveValue('');
  await page.getByRole('searchbox', { name: 'Name' }).pressSequentially('davies gw', { delay: 120 });
  await expect(cards(page)).toHaveText([/Gwyneth Davies/]);
  await expect(page.getByRole('searchbox', { name: 'Name' })).toHaveValue('davies gw');
  await page.goBack();
  await expect(page.getByRole('searchbox', { name: 'Name' })).toHaveValue('');
  await expect(cards(page)).toHaveText([/Bethan/, /Cerys/]);
});

test('the directory lists people whom the server refuses to count', async ({ page }) => {
  const refusal = { errors: [{ message: 'Too much work.', extensions: { code: 'LIMIT_EXCEEDED' } }] };
  await page.route('**/graphql', (route) => {
    const { isCounted, anyFamily } = route.request().postDataJSON().variables;
    return isCounted && anyFamily.and.length > 0 ? route.fulfill({ json: refusal }) : route.continue();
  });
  await page.goto('/people?sex=female&family=Jones');
  await expect(page.getByText('The town is too large to count these people.')).toBeVisible();
  await expect(cards(page)).toHaveCount(3);
  await page.getByRole('link', { name: 'All families' }).click();
  await expect(cards(page)).toHaveCount(7);
  await page.getByLabel('Sex').selectOption('Any');
  await expect(page.getByText('18 people')).toBeVisible();
});

test('the dead and those with no address can be found, and a house remembers its own', async ({
  page,
  server,
}) => {
  await server.load(town);
  await page.goto('/people?address=none&status=living&sort=constructor&bornTo=soon');
  await expect(page.getByText('140 people')).toBeVisible();
  await page.getByLabel('Living or dead').selectOption('Dead');
  await expect(page.getByText('60 people')).toBeVisible();
  await page.goto('/people/260');
  await section(page, 'Last home').getByRole('link').click();
  const everyone = section(page, 'Who has lived here');
  await expect(everyone.getByRole('link')).toHaveCount(12);
  await press(everyone, 'Show more');
  await expect(everyone.getByRole('link')).toHaveCount(36);
  await expect(everyone.getByRole('link').nth(12)).toBeFocused();
});

for (const [path, total] of [
  ['/streets', 60],
  ['/streets/1', 60],
  ['/people?family=Wyn', 100],
  ['/search?q=gwenllian+0', 99],
]) {
  test(`${path} scrolls to the last of its ${total}`, async ({ page, server }) => {
    await server.load(town);
    await page.goto(path);
    await expect(page.getByRole('button', { name: 'Show more' })).toBeAttached();
    await expect(async () => {
      await cards(page).last().scrollIntoViewIfNeeded();
      expect(await cards(page).count()).toBe(total);
    }).toPass({ intervals: [100] });
    await expect(page.getByRole('button', { name: 'Show more' })).toHaveCount(0);
  });
}

test('search opens from the keyboard, loses no early letters, and finds people, houses and streets', async ({
  page,
}) => {
  await page.goto('/chronicle');
  await expect(heading(page)).toBeVisible();
  await page.keyboard.type('/glyn');
  await expect(page.getByRole('option')).toHaveText([/1 Glyn/, /2 Glyn/, /3 Glyn/, /Glyn Stryd 3 houses/]);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await page.keyboard.press('Control+k');
  await page.keyboard.type('nia e');
  await expect(page.getByRole('option')).toHaveText([/Nia Evans/]);
  await page.keyboard.press('Enter');
  await expect(heading(page)).toHaveText('Nia Evans');
  await expect(heading(page)).toBeFocused();

  await press(page, 'Search');
  await page.keyboard.type('stryd');
  await page.getByRole('option', { name: 'See all results' }).click();
  await expect(page).toHaveURL('/search?q=stryd');
  await expect(cards(page)).toHaveCount(13);
});

test('the search shortcut works from the moment that its button appears', async ({ page }) => {
  await page.addInitScript(() => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector('.search-button')) return;
      observer.disconnect();
      dispatchEvent(new KeyboardEvent('keydown', { key: '/' }));
    }).observe(document, { childList: true, subtree: true });
  });
  await page.goto('/chronicle');
  await expect(page.getByRole('dialog')).toBeVisible();
});

test('Welsh changes our words and the server’s, and outlasts a reload', async ({ page }) => {
  await page.goto('/people/13');
  await press(page, 'Grandparents');
  await expect(cards(page).first()).toContainText('grandfather');
  await press(page, 'Cymraeg');
  await expect(cards(section(page, 'Perthnasau')).first()).toContainText(
    /John Davies (taid|tad-cu) Ganwyd 1951/,
  );
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('lang', 'cy');
  await press(page, 'Golygu’r cofnod');
  await page.getByLabel('Enw cyntaf').fill(' ');
  await press(page, 'Cadw');
  await expect(page.getByLabel('Enw cyntaf')).toHaveAccessibleDescription('Ni chaiff enw fod yn wag.');
});

test('an address that leads nowhere says so', async ({ page }) => {
  for (const path of ['/people/99', '/houses/x', '/streets/99999999999', '/eisteddfod']) {
    await page.goto(path);
    await expect(heading(page)).toHaveText('Nothing down this lane');
  }
  await goTo(page, 'People');
  await expect(heading(page)).toHaveText('People');
});

test('the header marks the section that a person, a tree, a street or a house is in', async ({ page }) => {
  const marked = page.getByRole('navigation', { name: 'The village' }).locator('[aria-current]');
  for (const [address, name] of [
    ['/', 'Map'],
    ['/people/17', 'People'],
    ['/people/1/tree', 'People'],
    ['/streets/1', 'Streets'],
    ['/houses/1', 'Streets'],
    ['/workshop/graphql/fields', 'Workshop'],
  ]) {
    await page.goto(address);
    await expect(marked).toHaveText([name]);
  }
});

test('a long address is shown whole on a card', async ({ page, server }) => {
  await server.load(town);
  await page.goto('/people');
  const address = cards(page).getByText('1 Heol 001').first();
  expect(await address.evaluate((line) => line.scrollWidth - line.clientWidth)).toBe(0);
});

test('an empty chronicle does not count its entries', async ({ page }) => {
  await page.goto('/chronicle');
  await expect(page.getByText('All is quiet.')).toBeVisible();
  await expect(page.getByText('newest first')).toBeHidden();
});

test('search holds its early letters from the moment it appears, so the next cannot replace them', async ({
  page,
}) => {
  await page.goto('/chronicle');
  await expect(heading(page)).toBeVisible();
  const first = await page.evaluate(
    () =>
      new Promise((resolve) => {
        new MutationObserver(() => {
          const input = document.querySelector('.palette input');
          if (input) resolve(input.value);
        }).observe(document.body, { childList: true, subtree: true });
        for (const key of '/gl')
          document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
      }),
  );
  expect(first).toBe('gl');
});

test('an address that is typed in starts at the top, however far the last was scrolled', async ({ page }) => {
  const scrolled = () => page.evaluate(() => scrollY);
  await page.setViewportSize({ width: 375, height: 500 });
  await page.goto('/streets/3');
  await expect(cards(page)).toHaveCount(4);
  await page.evaluate(() => scrollTo({ top: 300, behavior: 'instant' }));
  await page.goto('/people');
  await expect(cards(page)).toHaveCount(18);
  expect(await scrolled()).toBe(0);
  await page.goBack();
  await expect.poll(scrolled).toBe(300);
});
