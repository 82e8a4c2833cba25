import { gzipSync } from 'node:zlib';
import { expectAccessible } from './axe.ts';
import { holdTypeChecker, openExercise, TYPE_CHECKER } from './code-steps.ts';
import { expect, test } from './fixtures.ts';
import { replaceText } from './steps.ts';

const WORKBENCH = /Workbench.*\.js/;

/** Ctrl+Space, and then Tab on the first suggestion, which must be this one. */
async function accept(page, name) {
  await expect(page.getByRole('option', { selected: true })).toHaveAccessibleName(name);
  // CodeMirror ignores a key that comes within 75 ms of the list, as it was probably not meant for it.
  await page.waitForTimeout(100);
  await page.keyboard.press('Tab');
}

test('by keyboard, the editor suggests fields, places errors, and knows Relay’s generated types', async ({
  page,
}) => {
  const { card, editor, solution, problems, underlined, status, button } = await openExercise(
    page,
    'relay/composing',
    'HouseCard.tsx',
  );
  const goToError = async () => {
    await problems.getByRole('button', { name: /HouseCard.tsx, line/ }).press('Enter');
    await expect(editor).toBeFocused();
  };

  await replaceText(editor, solution.replace(/^ +name$/m, '    nam'));
  await expect(problems).toContainText('has no field nam');
  await expect(underlined).toHaveText('nam');
  await card.getByRole('tab', { name: /HouseCard.tsx 1 error/ }).press('ArrowRight');
  await expect(card.getByRole('textbox', { name: 'App.tsx' })).toBeVisible();
  await goToError();
  await page.keyboard.press('End');
  await page.keyboard.press('Control+Space');
  await accept(page, /^name/);
  await expect(problems).toContainText('No errors');

  await replaceText(editor, solution.replace('...PersonCard_person', '...Pers'));
  await expect(underlined).toHaveText('Pers');
  await goToError();
  await page.keyboard.press('End');
  await page.keyboard.type('o');
  await accept(page, 'PersonCard_person Person');
  await expect(problems).toContainText('No errors');

  await replaceText(editor, solution.replace('house.name', 'house.na'));
  await expect(problems).toContainText("Property 'na' does not exist on type 'HouseCard_house$data'");
  await goToError();
  for (const _ of 'na') await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Control+Space');
  await expect(page.getByRole('option')).toHaveText(['name']);
  await accept(page, 'name');
  // CodeMirror clears what it tells a screen reader a moment later, so this keeps all of it.
  await card
    .locator('.cm-announced')
    .first()
    .evaluate((region) => {
      window.announced = [];
      new MutationObserver(() => announced.push(region.textContent)).observe(region, { childList: true });
    });
  await page.keyboard.press('ControlOrMeta+i');
  await expect(card.locator('.cm-tooltip.description')).toHaveText('(property) name: string');
  expect(await page.evaluate(() => announced)).toContain('(property) name: string');

  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(status).toContainText('That is right.');
  await expect(problems).toContainText('No errors');
  for (const name of ['Suggest', 'Check']) {
    await page.keyboard.press('Tab');
    await expect(button(name)).toBeFocused();
  }

  await card.getByRole('tab', { name: 'HouseCard_house.graphql.ts' }).click();
  await expect(card.getByRole('textbox', { name: 'HouseCard_house.graphql.ts' })).not.toBeEditable();
});

test('a draft survives an endless loop, a reload, starting again and taking the solution', async ({
  page,
}) => {
  await holdTypeChecker(page);
  const { card, editor, solution, status, button } = await openExercise(
    page,
    'react/components',
    'NamePlate.tsx',
  );
  await replaceText(editor, `for (;;) 'my loop';\n${solution}`);
  await button('Check').click();
  await expect(status).toContainText(/Not yet.*loop/s);
  await page.reload();
  await expect(editor).toContainText('my loop');

  await button('Start again').dblclick();
  await expect(editor).not.toContainText('my loop');
  await card.getByText('Compare with a solution').click();
  await expect(card.locator('ins').first()).toContainText('Only in the solution:');
  await button('Use this solution').click();
  await expect(card).toContainText('Your code is the same as the solution.');
  await page.keyboard.press('Enter');
  await expect(status).toContainText('That is right.');

  await page.reload();
  await button('Bring my work back').click();
  await expect(editor).toContainText('my loop');
  await expect(button('Bring my work back')).toBeHidden();
  await expect(card.getByText('Done')).toBeVisible();
});

test('ticks and drafts that version 0.1.0 stored keep their meaning, in the page and in a class', async ({
  page,
}) => {
  await holdTypeChecker(page);
  await page.goto('/workshop');
  await page.evaluate(() => {
    localStorage['pentref.workshop.passed'] = 'first-query code:components lists';
    localStorage['pentref.workshop.lesson'] = 'graphql/fields';
    localStorage['pentref.workshop.query.first-query'] = '{ houses { number } }';
    localStorage['pentref.workshop.variables.first-query'] = '{ "a": 1 }';
  });
  await page.goto('/join');
  await page.getByLabel('Your name').fill('Rhys');
  await page.keyboard.press('Enter');
  await page.getByRole('link', { name: /^Carry on/ }).click();
  await expect(page.getByRole('textbox', { name: 'Query' })).toHaveText('{ houses { number } }');
  await expect(page.getByRole('textbox', { name: 'Variables' })).toHaveText('{ "a": 1 }');

  // `lists` without `code:` is not this exercise's tick. Someone who did it in a terminal ticks it by hand.
  const { card } = await openExercise(page, 'react/lists', 'StreetList.tsx');
  await card.getByText('In your own editor').click();
  await expect(card).toContainText('npm run exercise lists');
  await expect(card.getByLabel('Its checks pass')).not.toBeChecked();
  await card.getByLabel('Its checks pass').check();
  await expect(page.locator('.outline').getByRole('img', { name: '1 of 1 done' })).toHaveCount(2);
  await page.goto('/class');
  await expect(page.locator('tbody tr')).toHaveText('Rhys✓✓✓3');
});

test('on bad wifi, a learner checks before the types arrive, retries downloads, and is seen by the teacher', async ({
  page,
  context,
  allowErrors,
}) => {
  allowErrors(/ERR_FAILED/);
  await page.goto('/join');
  await page.getByLabel('Your name').fill('Mair');
  await page.keyboard.press('Enter');
  await page.waitForURL(/workshop$/);

  await context.route(WORKBENCH, (route) => route.abort());
  const download = new Promise((resolve) => context.route(TYPE_CHECKER, resolve, { times: 1 }));
  const { card, editor, solution, status, problems, button } = await openExercise(
    page,
    'schema/object-types',
    'schema.ts',
  );
  await expect(status).toContainText('The editor did not load.');
  await context.unroute(WORKBENCH);
  await button('Try again').click();

  await button('Check').click();
  await expect(status).toContainText('Not yet.');
  const teacher = await context.newPage();
  await teacher.goto('/class');
  await expect(teacher.getByRole('region', { name: 'Where the room is stuck' })).toContainText(
    /Describe a person 1 stuck1 told: \S/,
  );
  await expect(teacher.getByRole('img', { name: '1 wrong answer' })).toBeVisible();

  await page.route('**/api/class/attempts', (route) => route.abort(), { times: 1 });
  await replaceText(editor, `${solution}\nexport const age: number = ({} as Person).name;`);
  await button('Check').click();
  await expect(status).toContainText('That is right.');
  await expect(problems).toContainText('Types are loading.');

  await (await download).abort();
  await expect(problems).toContainText('Types did not load.');
  await problems.getByRole('button', { name: 'Try again' }).click();
  await expect(problems).toContainText("Type 'string' is not assignable to type 'number'.");
  await editor.getByText('queryType').hover();
  await expect(card.locator('.cm-tooltip-hover')).toContainText('SchemaBuilder');

  // The report of the pass was lost, and is sent again.
  await page.reload();
  await expect(teacher.getByRole('img', { name: 'Passed' })).toBeVisible();
});

test('a lesson with no code exercise loads no tools, and stays within its budget', async ({ page }) => {
  const responses = [];
  page.on('response', (response) => responses.push(response));
  // The last lesson before the code exercises, which prefetches the first of them.
  const prefetch = page.waitForResponse(/assets\/object-types/);
  await page.goto('/workshop/graphql/all-together');
  await prefetch;
  await page.getByRole('button', { name: 'Check' }).first().click();
  await expect(page.getByText('Not yet.')).toBeVisible();

  const files = responses.filter((response) => /\.(js|css|json|wasm)$/.test(response.url()));
  let bytes = 0;
  for (const file of files.filter((file) => !/assets\/worker-/.test(file.url())))
    bytes += gzipSync(await file.body()).length;
  console.log(`A lesson loads ${bytes} bytes of gzipped script and styles.`);
  expect(page.workers()).toEqual([]);
  expect(bytes).toBeGreaterThan(200_000);
  // What the same page loaded before code exercises were done in the page.
  expect(bytes).toBeLessThanOrEqual(397_000);
});

for (const [colorScheme, width, language] of [
  ['light', 1280, 'en'],
  ['dark', 375, 'cy'],
]) {
  test(`axe finds nothing on a card, and nothing overflows: ${colorScheme}, ${width} wide, ${language}`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    const { card, problems, status, button } = await openExercise(page, 'relay/compiler', 'FamilyCard.tsx');
    if (language === 'cy') await page.getByRole('button', { name: 'Cymraeg' }).click();
    await button({ en: 'Check', cy: 'Gwirio' }[language]).click();
    await expect(status).toContainText({ en: 'Not yet.', cy: 'Ddim eto.' }[language]);
    await expect(problems.getByRole('listitem').first()).toContainText('has no field fullname');
    for (const summary of await card.locator('.help summary').all()) await summary.click();
    await expect(card.locator('del').first()).toBeVisible();
    await page.evaluate(() => scrollTo(0, 0));
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });
}

test('an error in a click handler is explained in the page as it is on the command line', async ({
  page,
}) => {
  await holdTypeChecker(page);
  const { editor, solution, status, button } = await openExercise(page, 'relay/pagination', 'Villagers.tsx');
  await replaceText(editor, solution.replace('() => loadNext(4)', 'loadNext'));
  await button('Check').click();
  await expect(status).toContainText('passes the click event');
});
