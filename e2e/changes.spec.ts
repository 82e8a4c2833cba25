import { expect, test } from './fixtures.ts';
import {
  cards,
  dialog,
  elsewhere,
  fillIn,
  goTo,
  heading,
  holdMutations,
  id,
  notices,
  press,
  section,
} from './steps.ts';

test('a move shows before the server answers, and the toast takes it back', async ({ page }) => {
  await page.goto('/people/17');
  const release = await holdMutations(page);
  await fillIn(page, 'Move house', { 'New home': { pick: '2 Afon' } });
  await expect(section(page, 'Home')).toContainText('2 Afon Stryd');
  await expect(page.getByRole('button', { name: 'Move house' })).toBeFocused();
  release();
  await expect(section(page, 'Home')).toContainText('Gareth, Gwen, Ieuan, Nia');
  await press(notices(page), 'Undo');
  await expect(section(page, 'Home')).toContainText('3 Ysgol Stryd');
  await expect(section(page, 'Timeline').getByRole('listitem')).toHaveCount(2);
});

test('a move that is refused is rolled back, and its form returns with the reason', async ({
  page,
  server,
}) => {
  await page.goto('/houses/9');
  const release = await holdMutations(page);
  await fillIn(page, 'Move someone in', { 'Who is moving': { pick: 'Owain' } });
  await expect(cards(page)).toHaveText([/Nia/, /Owain/]);
  await expect(page.getByText('2 residents')).toBeVisible();
  await elsewhere(server, 'recordDeath', { person: id('Person', 18) });
  release();
  const field = page.getByRole('combobox', { name: 'Who is moving' });
  await expect(field).toHaveAccessibleDescription('Owain Thomas has died.');
  await expect(field).toHaveValue('Owain Thomas');
  await expect(field).toBeFocused();
  await press(page, 'Cancel');
  await expect(cards(page)).toHaveText([/Nia/]);
  await expect(page.getByText('1 resident')).toBeVisible();
});

test('Bethan’s wedding to her nephew shows at once, and is rolled back', async ({ page }) => {
  await page.goto('/people/3');
  const release = await holdMutations(page);
  await fillIn(page, 'Marry', { Spouse: { pick: 'Arthur' } });
  await expect(section(page, 'Marriages')).toContainText('Arthur Jones');
  release();
  await expect(page.getByRole('combobox')).toHaveAccessibleDescription(/too closely related/);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Marry' })).toBeVisible();
  await expect(section(page, 'Marriages')).toHaveCount(0);
});

test('a whole household moves, and screens reached by Back know it', async ({ page }) => {
  await page.goto('/streets/3');
  await page.getByRole('link', { name: '1 Ysgol Stryd' }).click();
  await fillIn(page, 'Move the household', { 'New home': { pick: '1 Afon' } });
  await expect(page.getByText('Nobody lives here.')).toBeVisible();
  await expect(notices(page)).toContainText('1 Afon Stryd');
  await expect(heading(page)).toBeFocused();
  await page.goBack();
  await expect(page.getByText('4 houses, 1 empty · 3 residents')).toBeVisible();
  await expect(cards(page).first()).toContainText('Stands empty');
});

test('a wedding can be arranged by keyboard alone', async ({ page }) => {
  await page.goto('/people/17');
  await page.getByRole('button', { name: 'Marry' }).press('Enter');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('combobox')).toHaveAccessibleDescription('Choose one from the list.');
  await page.keyboard.type('tris');
  await expect(page.getByRole('option')).toHaveText([/Tristan Roberts/]);
  for (const key of ['ArrowDown', 'Enter', 'Tab', 'Tab', 'Space', 'Tab', 'Tab', 'Enter'])
    await page.keyboard.press(key);
  await expect(cards(section(page, 'Relatives'))).toHaveText([/Tristan Evans husband.*3 Ysgol Stryd/]);
  await expect(heading(page)).toBeFocused();
});

test('Gareth divorces, dies and is remembered at his house', async ({ page }) => {
  await page.goto('/people/6');
  await fillIn(page, 'Divorce');
  await expect(section(page, 'Marriages')).toContainText('Married in 1995, divorced');
  await fillIn(page, 'Record a death', { 'Date of death': 'lately' });
  await expect(page.getByLabel('Date of death')).toHaveAccessibleDescription(/no such date/);
  await page.getByLabel('Date of death').fill('1960');
  await press(page, 'Record the death');
  await expect(page.getByLabel('Date of death')).toHaveAccessibleDescription(/before being born/);
  await page.getByLabel('Date of death').fill('2020');
  await press(page, 'Record the death');
  await expect(page.getByText('1968–2020')).toBeVisible();
  await expect(section(page, 'Record a change').getByRole('button')).toHaveText([
    'Edit the record',
    'Remove',
  ]);
  await section(page, 'Last home').getByRole('link').click();
  await expect(section(page, 'Who has lived here')).toContainText('Gareth Williams until 2020');
});

test('a newcomer is added, given parents, made private and removed', async ({ page }) => {
  await page.goto('/people');
  await fillIn(page, 'Add a newcomer', {
    'Given name': '<b>Siân</b>',
    'Family name': 'Tŷ',
    'Date of birth': '2001',
    Female: true,
    Home: { pick: '4 Ysgol' },
  });
  await expect(heading(page)).toHaveText('<b>Siân</b> Tŷ');
  await expect(section(page, 'Home')).toContainText('4 Ysgol Stryd');

  await fillIn(page, 'Edit the record', {
    'Given name': 'Siân',
    'Add a parent': { pick: 'Gwen Williams' },
    Private: true,
  });
  await expect(cards(page)).toHaveText([/Gwen Williams mother/, /Ieuan Williams .*brother/]);
  await expect(page.getByText('Born 2001 Private')).toBeVisible();
  await press(page, 'Edit the record');
  await press(page, 'Remove Gwen Williams as a parent');
  await press(page, 'Save');
  await expect(page.getByText('No family is recorded yet.')).toBeVisible();

  await fillIn(page, 'Remove');
  await expect(page.getByText('18 people')).toBeVisible();
  await press(notices(page), 'Undo');
  await expect(page.getByText('19 people')).toBeVisible();
  await expect(page.getByRole('link', { name: 'Tŷ 1' })).toBeVisible();
});

test('saving a record keeps what someone else corrected while the form was open', async ({
  page,
  server,
}) => {
  await page.goto('/people/17');
  await press(page, 'Edit the record');
  await expect(dialog(page).locator('[data-checked]')).toHaveText('Female');
  await elsewhere(server, 'updatePerson', { person: id('Person', 17), family: 'Ifans' });
  await page.getByLabel('Given name').fill('Niamh');
  await press(page, 'Save');
  await expect(heading(page)).toHaveText('Niamh Ifans');
});

test('a street is laid out, built on, renamed and cleared away', async ({ page }) => {
  await page.goto('/streets');
  await fillIn(page, 'Add a street', { 'Street name': 'afon stryd' });
  await expect(page.getByLabel('Street name')).toHaveAccessibleDescription(/already a street/);
  await page.getByLabel('Street name').fill('Lôn Las');
  await press(page, 'Add');
  await expect(heading(page)).toHaveText('Lôn Las');
  await fillIn(page, 'Build a house', { Number: '99999999999' });
  await expect(dialog(page)).toContainText('up to nine digits');
  await press(page, 'Cancel');
  await fillIn(page, 'Build a house');
  await fillIn(page, 'Build a house', { Number: '', 'House name': 'Tŷ Gwyn' });
  await fillIn(page, 'Rename', { 'Street name': 'Lôn Goch' });
  await expect(cards(page)).toHaveText([/1 Lôn Goch/, /Tŷ Gwyn, Lôn Goch/]);
  await fillIn(page, 'Remove');
  await expect(dialog(page).getByRole('alert')).toContainText('still has houses');
  await press(page, 'Cancel');

  await page.getByRole('link', { name: 'Tŷ Gwyn' }).click();
  await expect(heading(page)).toHaveText('Tŷ Gwyn, Lôn Goch');
  await fillIn(page, 'Change the address', { Street: { pick: 'Glyn' } });
  await expect(heading(page)).toHaveText('Tŷ Gwyn, Glyn Stryd');
  await page.goBack();
  await page.getByRole('link', { name: '1 Lôn Goch' }).click();
  await expect(heading(page)).toHaveText('1 Lôn Goch');
  await fillIn(page, 'Remove');
  await expect(page.getByText('Nothing has been built here yet.')).toBeVisible();
  await fillIn(page, 'Remove');
  await expect(page.getByText('3 streets · 11 houses')).toBeVisible();
});

test('the chronicle undoes an event, or says which later one depends on it', async ({ page, server }) => {
  await elsewhere(server, 'marry', { person: id('Person', 17), spouse: id('Person', 16) });
  await elsewhere(server, 'divorce', { person: id('Person', 17) });
  await page.goto('/streets');
  await goTo(page, 'Chronicle');
  const entries = page.locator('.events > li');
  await press(entries.nth(1), 'Undo');
  await expect(notices(page)).toContainText('A later event depends on this one.');
  await press(entries.first(), 'Undo');
  await expect(entries).toHaveCount(3);
  await expect(entries.nth(1)).toContainText('Undone');
  await expect(entries.getByRole('button')).toHaveCount(1);
  await press(page, 'Cymraeg');
  await expect(entries.last()).toContainText(/priod/i);
});

test('the screen of someone who is removed is left without showing "not found"', async ({ page }) => {
  await page.goto('/people/18');
  await expect(heading(page)).toHaveText('Owain Thomas');
  await page.evaluate(() => {
    window.titles = new Set();
    new MutationObserver(() => window.titles.add(document.title)).observe(document, {
      childList: true,
      subtree: true,
    });
  });
  await fillIn(page, 'Remove');
  await expect(page.getByText('17 people')).toBeVisible();
  expect(await page.evaluate(() => [...window.titles])).toEqual([
    'Owain Thomas · Pentref',
    'People · Pentref',
  ]);
});

test.describe('a village with a clerk', () => {
  test.use({ serveOptions: { env: { PENTREF_CLERK_PASSWORD: 'bara brith' } } });

  test('a visitor is shown no way to change anything, but sees what the clerk does', async ({
    page,
    browser,
    server,
  }) => {
    await page.goto('/houses/1');
    await expect(cards(page)).toHaveCount(1);
    const clerk = await browser.newPage();
    await clerk.goto(`${server.url}/sign-in`);
    await clerk.getByLabel('Password').fill('bara brith');
    await clerk.keyboard.press('Enter');
    await clerk.getByRole('link', { name: '1 Afon Stryd' }).click();
    await fillIn(clerk, 'Move someone in', { 'Who is moving': { pick: 'Nia' } });
    await expect(cards(page)).toHaveText([/Lowri/, /Nia/]);
    await clerk.close();

    for (const path of ['/streets', '/streets/1', '/houses/1', '/people', '/people/17', '/chronicle']) {
      await page.goto(path);
      await expect(heading(page)).toBeVisible();
      await expect(page.getByRole('main').locator('button:not([aria-pressed])')).toHaveCount(0);
    }
  });
});

test('a record is filled in, shown in both languages, and found by its name and work', async ({ page }) => {
  await page.goto('/people/17');
  await fillIn(page, 'Edit the record', {
    'Given name': '小明',
    'Family name': '王',
    'Surname first': true,
    'Date of birth': '29 Feb 1991',
    Birthplace: 'Ynys Môn',
    Occupation: 'Töwr',
    Notes: 'Un\nDau',
  });
  await expect(page.getByLabel('Date of birth')).toHaveAccessibleDescription(/no such date/);
  await page.getByLabel('Date of birth').fill('28 Feb 1991');
  await press(page, 'Save');
  await expect(heading(page)).toHaveText('王小明');
  await expect(page.getByText('Born 1991')).toBeVisible();
  await expect(page.getByRole('definition')).toHaveText(['28 February 1991', 'Ynys Môn', 'Töwr', 'Un Dau']);

  await page.goto('/people?birthplace=MON&q=王小明');
  await expect(cards(page)).toHaveText([/王小明/]);
  await page.getByLabel('Occupation').fill('towr');
  await expect(page).toHaveURL(/occupation=towr/);
  await cards(page).click();
  await press(page, 'Cymraeg');
  await expect(page.getByRole('definition').first()).toHaveText('28 Chwefror 1991');
});
