import { readFileSync } from 'node:fs';
import { expect, test } from './fixtures.ts';
import { expectAccessible, upTo, watchQueries } from './map-reading.ts';

const card = (page, name) => page.getByRole('group').getByRole('link', { name: new RegExp(`^${name}(,|$)`) });
const names = (page) => page.locator('.tree-card .given');
const family = (people, marriages = []) => ({ name: 'Llanach', streets: [], houses: [], people, marriages });

test('Dafydd’s tree has his mother, sister, wife and son, and recentres on a click', async ({ page }) => {
  const queries = watchQueries(page);
  await page.goto('/people/2/tree');
  await expect(page).toHaveTitle('Family tree of Dafydd Jones · Pentref');
  await expect(names(page)).toHaveText(['Lowri', 'Dafydd', 'Cerys', 'Bethan', 'Arthur']);
  await expect(card(page, 'Arthur Jones')).toHaveAccessibleName(
    'Arthur Jones, b. 2005, child of Dafydd Jones and Cerys Jones',
  );
  expect(queries.filter(({ id }) => id)).toHaveLength(1);
  await expectAccessible(page);

  await card(page, 'Cerys Jones').click();
  await expect(page).toHaveURL('/people/4/tree');
  await expect(names(page)).toHaveText(['Cerys', 'Dafydd', 'Arthur']);
  await card(page, 'Cerys Jones').press('Enter');
  await expect(page).toHaveURL('/people/4');
});

test('the depth is kept in the address, and a line of 30 generations can be walked', async ({
  page,
  server,
}) => {
  await server.load(
    family(upTo(40).map((id) => ({ id, name: `Rhodri ${id}`, parents: id < 40 ? [id + 1] : [] }))),
  );
  await page.goto('/people/1/tree?ancestors=many');
  await expect(names(page)).toHaveCount(4);
  await page.getByLabel('Generations up').selectOption('30');
  await expect(page).toHaveURL('/people/1/tree?ancestors=30');
  await expect(names(page)).toHaveCount(31);
  await expect(card(page, 'Rhodri 1')).toBeInViewport();

  await page.getByRole('group').focus();
  await page.keyboard.press('Tab');
  await expect(card(page, 'Rhodri 31')).toBeInViewport();
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL('/people/31/tree?ancestors=30');
  await expect(page.getByRole('heading', { level: 1 })).toBeFocused();
});

test('a divorce, a second marriage and a half-sister are drawn, and saved as a file that stands alone', async ({
  page,
  server,
}, info) => {
  const people = [
    { id: 1, name: 'Huw <b>&', parents: [2, 3] },
    { id: 2, name: 'Dad' },
    { id: 3, name: 'Mam' },
    { id: 4, name: 'Siân' },
    { id: 5, name: 'Non', parents: [2, 4] },
  ];
  await server.load(family(people, [{ spouses: [2, 3], endedBy: 'divorce' }, { spouses: [2, 4] }]));
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('/people/1/tree');
  await expect(names(page)).toHaveText(['Mam', 'Dad', 'Siân', 'Huw <b>&', 'Non']);
  await expect(page.locator('.tree-chart .married')).toHaveCount(1);
  await expect(page.locator('.tree-chart .divorced').first()).toBeAttached();

  const saving = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Save as SVG' }).click();
  const file = info.outputPath('tree.svg');
  await (await saving).saveAs(file);
  expect(readFileSync(file, 'utf8')).not.toMatch(/var\(|class=|href=|url\(/);

  await page.goto(`file://${file}`);
  await expect(page).toHaveTitle('Family tree of Huw <b>&');
  await expect(page.locator('text', { hasText: 'Huw <b>&' })).toHaveCSS('fill', 'rgb(44, 42, 38)');
  await expect(page.locator('svg:root > path').first()).toHaveCSS('stroke', 'rgb(169, 58, 40)');
  await expect(page.locator('svg svg')).toHaveCount(5);
});

test('a birth elsewhere joins the tree, on a phone and in Welsh', async ({ page, server }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await page.goto('/people/17/tree');
  await page.getByRole('button', { name: 'Cymraeg' }).click();
  await expect(page).toHaveTitle('Coeden deulu Nia Evans · Pentref');
  await server.ask(
    `mutation { haveChild(input: { parent: "${btoa('Person:17')}", name: "Malisianeddllanfairpwll" }) { ok } }`,
  );
  await expect(card(page, 'Malisianeddllanfairpwll Evans')).toBeInViewport();
  await expectAccessible(page);
});

test('a family too large to draw says so, and nobody has no tree', async ({ page, server }) => {
  await server.load(
    family(upTo(520).map((id) => ({ id, name: `P${id}`, parents: id > 1 ? [Math.ceil((id - 1) / 9)] : [] }))),
  );
  await page.goto('/people/1/tree');
  await expect(page.getByText('too large to draw whole')).toBeVisible();
  await expect(names(page)).toHaveCount(500);
  await page.goto('/people/999/tree');
  await expect(page.getByRole('heading', { name: 'Nothing down this lane' })).toBeVisible();
});

test('an arrow marks where a line of descent goes on', async ({ page, server }) => {
  const people = ['Beli', 'Lludd', 'Creiddylad'].map((name, i) => ({
    id: i + 1,
    name,
    parents: i ? [i] : [],
  }));
  await server.load({ name: 'Prydain', streets: [], houses: [], people, marriages: [] });
  await page.goto('/people/1/tree?descendants=1');
  await expect(page.locator('.tree-card:has(.further)')).toHaveAttribute(
    'aria-label',
    'Lludd, child of Beli',
  );
});

test('Nia’s tree says why she is alone in it, and Lowri’s does not when it is only cut short', async ({
  page,
}) => {
  const reason = page.getByText('No parent, spouse or child is recorded');
  await page.goto('/people/17/tree');
  await expect(reason).toBeVisible();
  await page.goto('/people/1/tree?descendants=0');
  await expect(names(page)).toHaveText(['Lowri']);
  await expect(reason).toBeHidden();
});
