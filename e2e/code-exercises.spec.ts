import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { exerciseNamed, solutionOf, starterOf } from '../workshop/runner/exercise.ts';
import { exercise } from '../workshop/runner/testing/command.ts';
import { test as base, expect } from './fixtures.ts';

const test = base.extend({
  // An exercise needs no other server.
  baseURL: undefined,

  /** Starts `npm run exercise NAME`, and opens its preview. */
  watch: async ({ page }, use) => {
    const home = mkdtempSync(join(tmpdir(), 'pentref-'));
    const elsewhere = [];
    page.on(
      'request',
      (request) => /^https?:\/\/(?!127\.0\.0\.1)/.test(request.url()) && elsewhere.push(request.url()),
    );
    let watcher = null;
    await use(async (name) => {
      watcher = exercise(home, name, '--port', '0');
      await expect.poll(watcher.output).toContain('Not yet');
      await page.goto(/http:\S+/.exec(watcher.output())[0]);
      const [file] = Object.keys(starterOf(exerciseNamed(name)));
      return {
        ...watcher,
        stage: page.frameLocator('iframe[title]'),
        solution: solutionOf(exerciseNamed(name))[file],
        save: (text) => writeFileSync(join(home, name, file), text),
      };
    });
    await page.close();
    await watcher?.stop();
    rmSync(home, { recursive: true });
    expect(elsewhere).toEqual([]);
  },
});

test('the preview runs the learner’s own schema, and shows its SQL fall from 11 statements to 2', async ({
  page,
  watch,
}) => {
  const { save, solution, output } = await watch('batching');
  await expect(page.getByText('It took 11')).toBeVisible();
  await expect(page.getByRole('tabpanel')).toContainText('"Lowri"');
  await page.getByRole('tab', { name: 'SQL 11' }).click();
  await expect(page.getByRole('tabpanel').getByRole('listitem')).toHaveCount(11);

  save('export const');
  await expect(page.getByText('This is the last version that ran.')).toBeVisible();

  save(
    `${solution.replace("'Person', {", "'Person', { description: 'Added later.',")}console.log('Bore da');`,
  );
  await expect(page.getByText('Passed. Da iawn!')).toBeVisible();
  await expect(page.getByRole('tabpanel').getByRole('listitem')).toHaveCount(2);
  await page.getByRole('tab', { name: 'Console 1' }).click();
  await expect(page.getByRole('tabpanel')).toHaveText('Bore da');
  expect(output()).toContain('Next: npm run exercise serving');

  await page.getByRole('tab', { name: 'Answer' }).click();
  const query = page.getByRole('textbox', { name: 'Preview query' });
  await query.fill('{ __type(name: "Person") { description } }');
  await page.getByRole('button', { name: 'Run' }).click();
  await expect(page.getByRole('tabpanel')).toContainText('Added later.');
  await query.fill('{ hou');
  await page.getByRole('button', { name: 'Suggest' }).click();
  await expect(page.getByRole('option', { name: /^houses/ })).toBeVisible();
});

test('the watcher outlives a syntax error and an endless loop, and then previews the component', async ({
  page,
  watch,
}) => {
  const { stage, save, solution } = await watch('state');
  await expect(stage.getByRole('listitem')).toHaveCount(18);

  save(solution.replace('</section>', ''));
  await expect(page.getByText('This cannot be run')).toBeVisible();

  save(solution.replace('const found', 'for (;;); const found'));
  await expect(page.getByRole('main')).toContainText('a loop that never ends');
  await expect(page.locator('iframe[title]')).toHaveCount(0);

  save(solution);
  await expect(page.getByText('Passed. Da iawn!')).toBeVisible();
  await stage.getByLabel('Name').fill('gw');
  await expect(stage.getByRole('listitem')).toHaveText(['Gwen', 'Gwyneth']);
});

test('Lowri moves house in the preview, on the real API, and its requests and store are shown', async ({
  page,
  watch,
  allowErrors,
}) => {
  const { stage, save, solution, stop } = await watch('store');
  // The starter has the same button, and its preview is replaced a moment after the verdict.
  save(`${solution}console.log('Ready');`);
  await expect(page.getByText('Passed. Da iawn!')).toBeVisible();
  await expect(page.getByRole('tab', { name: 'Console 1' })).toBeVisible();
  await stage.getByRole('button', { name: 'Move to 3 Afon Stryd' }).click();
  await expect(stage.getByRole('heading', { level: 1 })).toHaveText('Lowri lives at 3 Afon Stryd');
  const details = page.getByRole('tabpanel');
  await expect(details.locator('summary')).toHaveText(['AppQuery', 'MoveButtonMutation']);
  await page.getByRole('tab', { name: /^Store/ }).click();
  await details.getByText('Person:1 Lowri changed').click();
  await expect(details.getByRole('definition').locator('mark')).toHaveText('→ House:3');

  allowErrors(/net::ERR_/);
  await stop();
  await expect(page.getByRole('alert')).toContainText('npm run exercise store');
});
