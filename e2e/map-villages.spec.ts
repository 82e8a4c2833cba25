import { expect, test } from './fixtures.ts';
import { expectAccessible, garden, mapOf, middleOf, onMap, upTo, watchQueries } from './map-reading.ts';

const NOTHING = { name: 'Llanunlle', streets: [], houses: [], people: [], marriages: [] };
const LONG = 'Llanfairpwllgwyngyllgogerychwyrndrobwllllantysiliogogogoch';

const town = (streets) => ({
  ...NOTHING,
  streets: upTo(streets).map((id) => ({ id, name: `Heol ${id}` })),
  houses: upTo(streets).map((id) => ({ id, street: id, number: 1 })),
  people: upTo(streets).map((id) => ({ id, name: `Siân ${id}`, residence: id })),
});

test('an empty village invites you to lay out a street', async ({ page, server }) => {
  await server.load(NOTHING);
  await page.goto('/');
  await expect(page.getByRole('link', { name: 'Lay out the first street' })).toHaveAttribute(
    'href',
    '/streets',
  );
  await expectAccessible(page);
});

test('a family with no addresses lives in presumed households', async ({ page, server }) => {
  await server.load({
    ...NOTHING,
    name: LONG,
    people: upTo(20).map((id) => ({ id, name: `Rhys ${id}`, family: LONG })),
  });
  await page.setViewportSize({ width: 375, height: 667 });
  await page.goto('/');
  await expect(mapOf(page).getByRole('group', { name: /presumed household/ })).toHaveCount(20);
  expect(await page.locator('.noticeboard').evaluate((card) => card.scrollWidth - card.clientWidth)).toBe(0);
  await expectAccessible(page);
  await onMap(page, `Rhys 2 ${LONG}`).click();
  await page.getByRole('link', { name: 'Family tree' }).click();
  await expect(page).toHaveURL('/people/2/tree');
});

test('a newcomer with no address can be found, and given a house', async ({ page, server }) => {
  await server.ask('mutation { addPerson(input: { name: "Mali", family: "Puw" }) { ok } }');
  await page.goto('/');
  await page.getByText('1 person has no address').click();
  await expect(onMap(page, 'Mali Puw')).toBeInViewport();
  await page.getByRole('listitem').getByRole('link', { name: 'Mali Puw' }).click();
  await page.getByRole('button', { name: 'Move house' }).click();
  await page.getByRole('button', { name: 'Move to 1 Afon Stryd' }).click();
  await expect(garden(page, '1 Afon Stryd')).toHaveText(['Lowri', 'Mali']);
  await expect(onMap(page, 'Mali Puw')).toHaveCount(1);
});

test('in an old census the dead are at home, and cannot be moved', async ({ page, server }) => {
  const village = town(2);
  await server.load({
    ...village,
    people: village.people.map((each) => ({ ...each, dead: true, parents: each.id > 1 ? [1] : [] })),
  });
  await page.goto('/');
  await onMap(page, 'Siân 2').click();
  await expect(page.locator('.kin-pin')).toHaveText(['parent', 'Siân 2']);
  await expect(page.getByRole('button', { name: 'Move house' })).toBeHidden();
});

test('a house of 60 shows a few of them, and always whoever is chosen', async ({ page, server }) => {
  const people = upTo(60).map((id) => ({ id, name: `P${id}`, residence: 1 }));
  await server.load({ ...town(1), houses: [{ id: 1, street: 1, name: 'Y Wyrcws' }], people });
  await page.goto('/?person=42');
  await expect(garden(page, 'Y Wyrcws, Heol 1')).toHaveText(['P42', 'P1', 'P2', 'P3', 'P4', '+55']);
  await expect(onMap(page, '55 more')).toBeVisible();
  await expectAccessible(page);
  await onMap(page, '55 more').click();
  await expect(page).toHaveURL('/houses/1');
});

test('a street of 300 houses has them all, and someone near the end is found', async ({ page, server }) => {
  const houses = upTo(300).map((id) => ({ id, street: 1, number: id }));
  await server.load({ ...town(1), houses, people: [{ id: 1, name: 'Olaf', residence: 290 }] });
  await page.goto('/?person=1');
  await expect(page.locator('[data-house]')).toHaveCount(300);
  await expect(onMap(page, 'Olaf')).toBeInViewport();
  const [pin, house] = [await middleOf(page.locator('.kin-pin')), await middleOf(onMap(page, '290 Heol 1'))];
  expect(pin.x).toBeCloseTo(house.x, -1);
});

test('a town of 1,000 streets loads only the part in view', async ({ page, server }) => {
  await server.load(town(1000));
  const queries = watchQueries(page);
  await page.goto('/?person=900');
  await expect(onMap(page, 'Siân 900')).toBeInViewport();
  expect(queries.filter(({ id }) => id).length).toBeLessThan(20);
  expect(await page.locator('.street').count()).toBeLessThan(500);

  const asked = queries.length;
  await page.getByRole('button', { name: 'Show everything' }).click();
  await expect(page.locator('.street')).toHaveCount(0);
  await expect(mapOf(page).locator('.sketch-roof').first()).toBeAttached();
  expect(queries).toHaveLength(asked);
});

test('a street that fails to load leaves the map up, and comes later', async ({
  page,
  server,
  allowErrors,
}) => {
  allowErrors(/did not answer|ERR_FAILED/);
  await server.load(town(30));
  await page.route('**/graphql', (route) =>
    route.request().postDataJSON().variables.id ? route.abort() : route.continue(),
  );
  const failure = page.waitForEvent('requestfailed');
  await page.goto('/?person=25');
  await failure;
  await expect(onMap(page, 'Heol 25')).toBeVisible();
  await page.unroute('**/graphql');
  await expect(onMap(page, 'Siân 25')).toBeVisible();
});
