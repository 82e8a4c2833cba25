import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, expect } from '@playwright/test';
import { findBrowser } from '../scripts/browser.js';
import { installCopy } from '../scripts/packed-copy.js';
import { root } from '../scripts/run.js';
import { projectIn, stepsIn } from './steps.js';

// Creates an app from the packed files, starts it, and tries it in a browser. Then it follows the lessons of
// "Your own app" while the app runs, as a learner does, and tries the result. For Linux or macOS, online.

const LESSONS = join(root, 'workshop/lessons/6-your-own-app');
const [start, ...steps] = readdirSync(LESSONS)
  .sort()
  .flatMap((file) => stepsIn(readFileSync(join(LESSONS, file), 'utf8')));

const probe = createServer().listen(0, '127.0.0.1');
await once(probe, 'listening');
const { port } = probe.address();
probe.close();

const work = mkdtempSync(join(tmpdir(), 'pentref-own-app-'));
const folder = join(work, 'my-village');
const url = `http://127.0.0.1:${port}/`;
// Without the settings that the npm which is running us has added.
const inherited = Object.entries(process.env).filter(([name]) => !/^npm_/.test(name));
const env = { ...Object.fromEntries(inherited), PORT: String(port), npm_config_prefer_offline: 'true' };
const app = projectIn(folder, env);
const see = expect.configure({ timeout: 60_000 });

async function tryTheApp(page, otherPage) {
  const rows = page.getByRole('listitem').locator('strong');
  await otherPage.goto(url);
  await page.goto(url);
  await page.getByLabel('Search').fill('hu');
  await page.keyboard.press('Enter');
  await see(page.getByRole('listitem')).toHaveText(['Huwlives at Old School']);

  await page.getByRole('link', { name: 'Mill House' }).click();
  await see(rows).toHaveText(['Gareth', 'Sian', 'Nia']);
  await page.getByText('Show more').click();
  await page.getByLabel('Remove Rhys').click();
  await see(rows).toHaveText(['Gareth', 'Sian', 'Nia', 'Megan']);
  await page.getByText('Add a person').click();
  await see(page.getByRole('alert')).toHaveText('A person needs a name.');

  // The move is shown while its request is held, and taken back when the request fails.
  const held = new Promise((resolve) => page.route('**/graphql', resolve, { times: 1 }));
  const move = () => page.getByLabel('Move Nia', { exact: true }).selectOption('Ty Gwyn');
  await move();
  await see(rows).toHaveText(['Gareth', 'Sian', 'Megan']);
  await (await held).abort();
  await see(rows).toHaveText(['Gareth', 'Sian', 'Nia', 'Megan']);
  await move();
  await see(otherPage.getByRole('link', { name: 'Ty Gwyn' })).toContainText('3 living here');

  await otherPage.getByRole('link', { name: 'Mill House' }).click();
  await otherPage.getByLabel('Remove Sian').click();
  await see(otherPage.getByText('2 living here')).toBeVisible();
  await page.getByText('Refresh').click();
  await see(rows).toHaveText(['Gareth', 'Megan']);
  await otherPage.close();
  await page.goBack();
}

async function tryTheLessons(page) {
  // The page has been open all the time, so it must have reloaded itself.
  await see(page.getByRole('heading')).toHaveText(['Croeso', 'Notice board']);
  await page.goto(url);
  const rows = page.getByRole('listitem');
  for (const text of ['One', 'Two', 'Three', 'Four']) {
    await page.getByLabel('New notice').fill(text);
    await page.getByText('Pin it up').click();
    await see(rows.first()).toHaveText(text);
    await see(page.getByLabel('New notice')).toHaveValue('');
  }
  await page.reload();
  await see(rows).toHaveText(['Four', 'Three', 'Two']);
  await page.getByText('Older notices').click();
  await see(rows).toHaveText(['Four', 'Three', 'Two', 'One']);

  await page.getByRole('link', { name: 'Mill House' }).click();
  await page.getByLabel('Name').fill('Mair');
  await page.getByLabel('Occupation').fill('baker');
  await page.getByText('Add a person').click();
  await see(rows).toHaveText([/^Gareth/, /^Megan/, /^Mairbaker/]);
}

assert.equal(start.text, 'npx pentref create my-village\ncd my-village\nnpm start');
projectIn(work).run(`node "${installCopy(join(work, 'pentref'))}" create my-village`);
const server = spawn('npm', ['start'], { cwd: folder, env, stdio: 'pipe', detached: true });
const closed = once(server, 'close');
let output = '';
for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (output += text));
let browser;
try {
  await expect.poll(() => output.includes(url) || server.exitCode !== null, { timeout: 300_000 }).toBe(true);
  browser = await chromium.launch({ executablePath: findBrowser() });
  const page = await browser.newPage();
  await tryTheApp(page, await browser.newPage());
  assert.equal(app.read('schema.graphql'), projectIn(root).read('template/schema.graphql'));
  console.log('The app that `pentref create` writes works.');

  app.follow(steps);
  await tryTheLessons(page);
  console.log('The steps in "Your own app" work.');
} catch (error) {
  console.error(`The app printed:\n${output}`);
  throw error;
} finally {
  await browser?.close();
  if (server.exitCode === null) process.kill(-server.pid, 'SIGINT');
  await closed;
  rmSync(work, { recursive: true, force: true, maxRetries: 5 });
}
