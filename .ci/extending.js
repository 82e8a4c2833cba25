import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, expect } from '@playwright/test';
import { findBrowser } from '../scripts/browser.js';
import { root } from '../scripts/run.js';
import { projectIn, sidesOf, stepsIn } from './steps.js';

// Follows docs/extending.md in a copy of the project, and tries the result. Then it leaves out each edit
// in turn, and checks that something fails and names what is missing.

const copy = mkdtempSync(join(tmpdir(), 'pentref-extending-'));
const { read, failureOf, run, replaceOnce, follow } = projectIn(copy);

const importFromCopy = (file) => import(pathToFileURL(join(copy, file)).href);

function stepsUnder(heading) {
  const sections = read('docs/extending.md').split(/^## /m);
  return stepsIn(sections.find((text) => text.startsWith(heading)));
}

const editsIn = (steps) => steps.filter(({ lang }) => lang === 'diff');
const editedFiles = (steps) => new Set(editsIn(steps).map(({ file }) => file));

async function tryInBrowser() {
  const { serve, post, pentref } = await importFromCopy('server/testing/process.ts');
  const data = join(copy, 'village');
  const server = await serve(data);
  const browser = await chromium.launch({ executablePath: findBrowser() });
  try {
    const ask = async (query) => (await post(`${server.url}/graphql`, query)).data;
    const page = await browser.newPage();
    const main = page.getByRole('main');
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    const see = expect.configure({ timeout: 60_000 });

    async function setNickname(text) {
      await main.getByRole('button', { name: /^Edit/ }).click();
      await page.getByRole('textbox', { name: 'Nickname' }).fill(text);
      await page.getByRole('button', { name: 'Save' }).click();
      await see(main.getByRole('definition')).toHaveText(text);
    }
    await page.goto(`${server.url}/people/17`);
    await setNickname('Nia Fach');
    await setNickname('Nia Fawr');
    await page.getByRole('region', { name: 'Notices' }).getByRole('button', { name: 'Undo' }).click();
    await see(main.getByRole('definition')).toHaveText('Nia Fach');

    await page.getByRole('button', { name: 'More' }).click();
    await page.getByRole('link', { name: 'Pets' }).click();
    await see(page.getByRole('heading', { name: 'Pets' })).toBeVisible();
    const nia = btoa('Person:17');
    await ask(`mutation { addPet(input: {name: "Mot", owner: "${nia}", legs: 4}) { ok } }`);
    await see(main).toContainText('Mot · Owner: Nia Evans');
    await main.getByRole('button', { name: 'Add a pet' }).click();
    await page.getByRole('textbox', { name: 'Name' }).fill('Pws');
    await page.getByRole('combobox', { name: 'Owner' }).fill('Nia');
    await page.getByRole('option', { name: 'Nia Evans' }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Add a pet' }).click();
    await see(main).toContainText('Pws · Owner: Nia Evans');
    assert.deepEqual(errors, []);

    const { removePerson } = await ask(
      `mutation { removePerson(input: {person: "${nia}"}) { errors { messages } } }`,
    );
    assert.match(removePerson.errors[0].messages[0], /a pet that still refers/);
    const file = JSON.parse((await pentref(['export', '--data', data])).stdout);
    assert.equal(file.people[16].nickname, 'Nia Fach');
    assert.deepEqual(file.pets, [
      { id: 1, name: 'Mot', owner: 17, legs: 4 },
      { id: 2, name: 'Pws', owner: 17 },
    ]);

    await ask(`mutation { updatePet(input: {pet: "${btoa('Pet:1')}", name: "Fflei"}) { ok }
      updatePerson(input: {person: "${nia}", isPrivate: true}) { ok } }`);
    await checkHidden(join(data, 'village.sqlite'));
  } finally {
    await browser.close();
    await server.stop();
  }
}

async function checkHidden(file) {
  const [{ Village }, { ask }] = await Promise.all([
    importFromCopy('server/village/village.ts'),
    importFromCopy('server/graphql/ask.ts'),
  ]);
  const village = new Village(file);
  try {
    const query = '{ allPets { nodes { name } } events { nodes { summary } } }';
    const seenBy = async (viewer) => JSON.stringify(await ask('relay', { village, viewer }, { query }));
    assert.match(await seenBy('clerk'), /Mot is now Fflei/);
    assert.equal(await seenBy('visitor'), '{"data":{"allPets":{"nodes":[]},"events":{"nodes":[]}}}');
  } finally {
    village.close();
  }
}

const TYPES = ['npx tsc -p .', 'npx tsc -p web'];
const TEST = 'npx vitest run server/graphql/entities';

function checkForgetting({ file, text }, name) {
  const { before, after } = sidesOf(text);
  replaceOnce(file, after, before);
  const checks = file.startsWith('web/') ? ['npx relay-compiler --noWatchman', TYPES[1]] : [TYPES[0], TEST];
  assert.match(
    failureOf(...checks) ?? 'Nothing failed.',
    name,
    `Leaving this out of ${file} should fail by name:\n${text}`,
  );
  replaceOnce(file, before, after);
}

try {
  const files = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: root,
    encoding: 'utf8',
  });
  for (const file of files.split('\0').filter((file) => file && existsSync(join(root, file))))
    cpSync(join(root, file), join(copy, file));
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'), 'junction');

  const [field, entity] = [stepsUnder('Add a field'), stepsUnder('Add an entity')];
  assert.ok(editedFiles(field).size <= 6 && editedFiles(entity).size <= 3, 'The steps edit too many files.');
  follow(field);
  follow(entity);
  const touched = new Set([...field, ...entity].flatMap(({ file }) => file ?? []));
  run(...TYPES, `npx biome check --vcs-enabled=false ${[...touched].join(' ')}`, `${TEST} web/shared/relay`);
  await tryInBrowser();
  console.log('The steps in docs/extending.md work.');

  for (const edit of editsIn(field)) checkForgetting(edit, /nickname/);
  // The link in the menu is optional.
  for (const edit of editsIn(entity).filter(({ file }) => !file.startsWith('web/')))
    checkForgetting(edit, /pet/i);
  console.log('Each edit that is left out fails by name.');

  // A flag is never null, but the importers must still be free to leave it out.
  const asFlag = (text) => text.replace('nickname', 'speaksWelsh').replace(/\btext\b/, 'flag');
  const serverEdits = editsIn(field).filter(({ file }) => !file.startsWith('web/'));
  follow(serverEdits.map((edit) => ({ ...edit, text: asFlag(edit.text) })));
  run('npm run migration', TYPES[0], `${TEST} server/releases`);
  console.log('A flag can be added in the same way, and released data still opens.');
} finally {
  rmSync(copy, { recursive: true, force: true, maxRetries: 5 });
}
