import { expect, test } from './fixtures.ts';
import { dragMouse, expectAccessible, garden, mapOf, middleOf, onMap, watchQueries } from './map-reading.ts';

const life = (id, name, birthYear, deathYear, more) => ({
  id,
  name,
  family: 'Puw',
  birthYear,
  deathYear,
  ...more,
});
const PEOPLE = [
  life(1, 'Ithel', 1820, 1890),
  life(2, 'Gwen', 1824, 1870),
  life(3, 'Huw', 1850, 1900, { parents: [1, 2] }),
];
const TREE = {
  version: 2,
  name: 'Llanddoe',
  streets: [],
  houses: [],
  people: PEOPLE,
  marriages: [{ spouses: [1, 2], year: 1848 }],
};

const slider = (page) => page.getByRole('slider', { name: 'Year' });
const faces = (page) => page.locator('.resident > text');

test('the slider takes a village into its past, which is kept in the address and is read-only', async ({
  page,
  server,
}) => {
  const homes = [
    { house: 1, fromYear: 1848, toYear: 1860 },
    { house: 2, fromYear: 1860 },
  ];
  await server.load({
    ...TREE,
    presentYear: 1865,
    streets: [{ id: 1, name: 'Y Cei' }],
    houses: [1, 2].map((id) => ({ id, street: 1, number: id })),
    people: PEOPLE.map(({ deathYear, ...person }) => ({ ...person, residence: 2, homes })),
  });
  await page.goto('/?year=soon');
  await expect(page).toHaveURL('/');
  await expect(garden(page, '2 Y Cei')).toHaveText(['Ithel', 'Gwen', 'Huw']);
  const entries = await page.evaluate(() => history.length);

  // While a year is on its way, the last one stays up.
  const queries = watchQueries(page);
  const answer = Promise.withResolvers();
  await page.route('**/graphql', (route) => answer.promise.then(() => route.continue()), { times: 1 });
  await slider(page).fill('1850');
  await expect(slider(page)).toHaveAttribute('aria-valuetext', '1850, 3 alive');
  await expect(garden(page, '2 Y Cei').first()).toBeVisible();
  answer.resolve();
  await expect(garden(page, '1 Y Cei')).toHaveText(['Ithel', 'Gwen', 'Huw']);
  await slider(page).press('ArrowLeft');
  await expect(garden(page, '1 Y Cei')).toHaveText(['Ithel', 'Gwen']);
  await expect(page).toHaveURL('/?year=1849');
  expect(queries.map(({ year }) => year)).toEqual([1850, 1849]);
  expect(await page.evaluate(() => history.length)).toBe(entries);

  await expect(page.getByText('This is 1849. The past is read-only.')).toBeVisible();
  await dragMouse(page, await middleOf(onMap(page, 'Gwen Puw')), await middleOf(onMap(page, '2 Y Cei')));
  await onMap(page, 'Gwen Puw').click();
  await expect(page.getByRole('link', { name: 'Huw Puw child · not yet born' })).toBeVisible();
  await expect(page.getByRole('button', { name: 'Move house' })).toBeHidden();
  await expect(garden(page, '1 Y Cei')).toHaveText(['Ithel', 'Gwen']);
  await expectAccessible(page);

  await onMap(page, 'Y Cei').click();
  await expect(page).toHaveURL('/streets/1?year=1849');
  await page.goBack();
  await expect(slider(page)).toHaveValue('1849');
  await page.getByRole('link', { name: 'Back to the present' }).click();
  await expect(page.getByRole('button', { name: 'Move house' })).toBeVisible();

  await page.getByRole('link', { name: 'Chronicle' }).click();
  await page.getByRole('button', { name: 'Set the present year' }).click();
  await page.getByRole('textbox', { name: 'Present year' }).fill('1871');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.getByRole('link', { name: 'Map', exact: true }).click();
  await expect(slider(page)).toHaveAttribute('max', '1871');
});

test('a tree with no addresses opens on presumed households, and plays on a phone', async ({
  page,
  server,
}) => {
  await server.load({ ...TREE, people: PEOPLE.map((person) => ({ ...person, dead: true })) });
  await page.setViewportSize({ width: 375, height: 667 });
  await page.goto('/');
  await expect(page).toHaveURL(/year=18[5-7]\d$/);
  const household = mapOf(page).getByRole('group', { name: 'Puw, presumed household of 3' });
  await expect(household).toBeInViewport({ ratio: 0.99 });
  const place = await household.getAttribute('transform');
  await expectAccessible(page);

  await slider(page).fill('1888');
  await expect(faces(page)).toHaveText(['Ithel', 'Huw']);
  await page.getByRole('button', { name: 'Play the years' }).click();
  await expect(faces(page)).toHaveText(['Huw']);
  await page.getByRole('button', { name: 'Pause' }).click();
  await expect(page.locator('.map-house')).toHaveAttribute('transform', place);

  await page.goto('/?year=1066');
  await expect(page).toHaveURL('/?year=1820');
  await page.getByRole('button', { name: 'Cymraeg' }).click();
  await expect(page.getByRole('slider', { name: 'Blwyddyn' })).toHaveAttribute(
    'aria-valuetext',
    '1820, 1 yn fyw',
  );
  await expect(page.getByText('Dyma 1820. Does dim modd newid y gorffennol.')).toBeVisible();
});
