import fc from 'fast-check';
import { changes } from '../server/testing/random.ts';
import { expect, test } from './fixtures.ts';
import { dragMouse, middleOf, onMap, roofOf } from './map-reading.ts';
import { dialog, fillIn, notices, press } from './steps.ts';

// One tab lives through a random sequence of changes: its own, their undos, and those of others. After each,
// the screen on show and one that was visited earlier must equal a fresh load in another tab.

const seed = Number(process.env.SEED ?? 2016);

test.use({ actionTimeout: 60_000 });

const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 1000 });
const oneOf = (values) => values[numbers.pop() % values.length];
const shuffled = (values) =>
  values
    .map((value) => [numbers.pop(), value])
    .sort(([a], [b]) => a - b)
    .map(([, value]) => value);

const VILLAGE = `{
  people: allPeople(filter: { isLiving: true, residence: {} }) {
    nodes { databaseId fullName birthYear marriages { endedBy } residence { databaseId name } }
  }
  houses: allHouses { nodes { databaseId name residents { totalCount } } }
  streets { databaseId name houses { totalCount } }
}`;

/** Each gives the screen to be on, the form's button and what to fill in. Some will be refused. */
function forms({ people: { nodes: people }, houses: { nodes: houses }, streets }, step) {
  const isMarried = ({ marriages }) => marriages.some(({ endedBy }) => !endedBy);
  const adults = people.filter(({ birthYear }) => birthYear < 2000);
  const singles = adults.filter((adult) => !isMarried(adult));
  const [person, single, street] = [oneOf(people), oneOf(singles), oneOf(streets)];
  const house = oneOf(houses.filter(({ databaseId }) => databaseId !== person.residence.databaseId));
  const fewest = (places, list) => places.toSorted((a, b) => a[list].totalCount - b[list].totalCount)[0];
  const at = (section, { databaseId }) => `/${section}/${databaseId}`;
  const name = `Newydd ${step}`;
  const newHome = { 'New home': { pick: house.name } };

  return {
    move: [at('people', person), 'Move house', newHome],
    moveOut: [at('houses', person.residence), 'Move the household', newHome],
    moveIn: [
      at('houses', house),
      'Move someone in',
      { 'Who is moving': { pick: person.fullName }, household: true },
    ],
    marry: [
      at('people', single),
      'Marry',
      { Spouse: { pick: oneOf(singles.filter((each) => each !== single)).fullName } },
    ],
    divorce: [at('people', oneOf(people.filter(isMarried)) ?? person), 'Divorce'],
    haveChild: [at('people', oneOf(adults)), 'Have a child', { 'given name': name }],
    recordDeath: [at('people', person), 'Record a death'],
    addPerson: [at('houses', house), 'Add a newcomer', { 'Given name': name, 'Date of birth': '1890' }],
    rename: [at('people', person), 'Edit the record', { 'Given name': name, Private: true }],
    adopt: [
      at('people', single),
      'Edit the record',
      { 'Add a parent': { pick: oneOf(adults.filter((each) => each !== single)).fullName } },
    ],
    removePerson: [at('people', person), 'Remove'],
    addStreet: ['/streets', 'Add a street', { 'Street name': name }],
    renameStreet: [at('streets', street), 'Rename', { 'Street name': name }],
    removeStreet: [at('streets', fewest(streets, 'houses')), 'Remove'],
    addHouse: [at('streets', street), 'Build a house', { Number: '1', 'House name': name }],
    readdress: [
      at('houses', house),
      'Change the address',
      {
        Number: String(step + 20),
        Street: { pick: oneOf(streets.filter((each) => !house.name.endsWith(each.name))).name },
      },
    ],
    removeHouse: [at('houses', fewest(houses, 'residents')), 'Remove'],
    drag: ['/', person.fullName, house.name],
  };
}

/** What a screen says and draws. Lists are read to their end, because an added edge makes a page longer. */
async function contents(page) {
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  for (const more of await page.locator('.more-pages button').all()) await more.click();
  const main = page.getByRole('main');
  return [
    await main.ariaSnapshot(),
    await main.locator('.portrait').evaluateAll((all) => all.map((each) => each.innerHTML)),
  ];
}

test('after random changes, each screen equals a fresh load', async ({ page, context, server }) => {
  test.slow();
  const fresh = await context.newPage();
  const visited = [
    '/',
    '/streets',
    '/people?married=yes',
    '/people/6/tree',
    '/related?from=3&to=15',
    '/search?q=e',
    '/chronicle',
  ];
  const here = () => page.url().slice(server.url.length);

  /** Goes to a screen as Back does, without loading the page again. */
  async function show(path) {
    await page.evaluate((path) => {
      history.pushState({ key: String(history.length + performance.now()) }, '', path);
      dispatchEvent(new PopStateEvent('popstate'));
      return new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    }, path);
    await expect(page.getByRole('progressbar')).toHaveCount(0);
  }

  async function expectFresh(after) {
    await fresh.goto(page.url());
    await expect(fresh.getByRole('heading', { level: 1 })).toBeAttached();
    await expect(async () =>
      expect(await contents(page), `${here()} after ${after}`).toEqual(await contents(fresh)),
    ).toPass({ timeout: 60_000 });
  }

  /** Waits for a change to be made or refused, and says which. */
  async function isMade() {
    const undo = notices(page).getByRole('button', { name: 'Undo' });
    await expect(undo.or(page.locator('.refusal:not(:empty), .toast.problem')).first()).toBeVisible();
    if (!(await undo.isVisible())) return press(dialog(page), 'Cancel').then(() => false);
    await expect(dialog(page)).toHaveCount(0);
    return true;
  }

  await page.goto('/');
  for (const path of visited) await show(path);
  const others = fc.sample(changes, { seed, numRuns: 200 });
  const names = shuffled(Object.keys(forms((await server.ask(VILLAGE)).data, 0)));
  const made = [];

  for (const [step, name] of names.entries()) {
    const [path, button, fields] = forms((await server.ask(VILLAGE)).data, step)[name];
    await show(path);
    visited.push(path);
    if (name === 'drag')
      await dragMouse(page, await middleOf(onMap(page, button)), await roofOf(onMap(page, fields)));
    else await fillIn(page, button, fields);
    if (await isMade()) {
      made.push(name);
      await expectFresh(name);
      if (oneOf([true, false, false])) {
        await press(notices(page), 'Undo');
        await expect(notices(page)).toContainText('Undone');
        await expectFresh(`undoing ${name}`);
      }
      await press(notices(page), 'Dismiss');
    }

    await show(oneOf(visited));
    const [mutation, input] = others.pop();
    const type = `${mutation[0].toUpperCase()}${mutation.slice(1)}Input`;
    await server.ask(`mutation ($input: ${type}!) { ${mutation}(input: $input) { ok } }`, { input });
    await expectFresh(`${name}, and ${mutation} elsewhere`);
  }
  expect(made.length).toBeGreaterThanOrEqual(14);
});
