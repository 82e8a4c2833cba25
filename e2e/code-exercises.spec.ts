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
      await expect.poll(watcher.output, { timeout: 60_000 }).toContain('Not yet');
      await page.goto(/http:\S+/.exec(watcher.output())[0]);
      const [file] = Object.keys(starterOf(exerciseNamed(name)));
      return {
        ...watcher,
        stage: page.frameLocator('iframe'),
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

test('GraphiQL runs the learner’s own schema, and shows its SQL fall from 11 statements to 2', async ({
  page,
  watch,
}) => {
  const { stage, save, solution, output } = await watch('batching');
  async function statements() {
    await expect(stage.getByText('residents').first()).toBeVisible();
    const answered = page.waitForResponse((response) =>
      /"query":"{houses/.test(response.request().postData() ?? ''),
    );
    await stage.getByRole('button', { name: /^Execute query/ }).click();
    await expect(stage.getByText('"Lowri"')).toBeVisible();
    return (await (await answered).json()).extensions.statements;
  }
  await expect(page.getByText('It took 11')).toBeVisible();
  expect(await statements()).toBe(11);

  save('export const');
  await expect(page.locator('iframe')).toBeHidden();

  const schemaFetched = page.waitForResponse(
    async (response) =>
      response.url().endsWith('/graphql') && (await response.text()).includes('Added later.'),
  );
  save(solution.replace("'Person', {", "'Person', { description: 'Added later.',"));
  await schemaFetched;
  await expect(page.getByText('Passed. Da iawn!')).toBeVisible();
  await expect(stage.getByText('"Lowri"'), 'the last answer is still there').toBeVisible();
  expect(await statements()).toBe(2);
  expect(output()).toContain('Next: npm run exercise serving');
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
  await expect(page.locator('iframe')).toHaveCount(0);

  save(solution);
  await expect(page.getByText('Passed. Da iawn!')).toBeVisible({ timeout: 60_000 });
  await stage.getByLabel('Name').fill('gw');
  await expect(stage.getByRole('listitem')).toHaveText(['Gwen', 'Gwyneth']);
});

test('Lowri moves house in the preview, on the real API, and its requests are listed', async ({
  page,
  watch,
  allowErrors,
}) => {
  const { stage, save, solution, stop } = await watch('store');
  save(solution);
  await expect(page.getByText('Passed. Da iawn!')).toBeVisible();
  await stage.getByRole('button', { name: 'Move to 3 Afon Stryd' }).click();
  await expect(stage.getByRole('heading', { level: 1 })).toHaveText('Lowri lives at 3 Afon Stryd');
  await expect(stage.locator('summary')).toHaveText(['1. AppQuery', '2. MoveButtonMutation']);

  allowErrors(/net::ERR_/);
  await stop();
  await expect(page.getByRole('alert')).toContainText('npm run exercise store');
});
