import { features, isTooNew } from '../scripts/browser-features.js';
import { post } from '../server/testing/process.ts';
import { exerciseNamed, solutionOf } from '../workshop/runner/exercise.ts';
import { test as base, expect } from './fixtures.ts';
import { INSECURE_ORIGIN, proxyTo } from './insecure-origin.ts';
import { dragMouse, garden, middleOf, onMap, roofOf } from './map-reading.ts';
import {
  dialog,
  fillIn,
  goTo,
  heading,
  notices,
  openGraphiqlTab,
  press,
  replaceText,
  runInGraphiql,
} from './steps.ts';

// The worst case in a class: plain http, and every function deleted that one of the oldest browsers lacks.

/** Every browser has one or the other. */
const KEPT = /caretPositionFromPoint|caretRangeFromPoint/;

const TOO_NEW = Object.entries({ ...features.javascript.builtins, ...features.api })
  .flatMap(([owner, feature]) => [
    ...Object.entries(feature).flatMap(([member, inner]) => (isTooNew(inner) ? `${owner}.${member}` : [])),
    ...(isTooNew(feature) ? [`Window.${owner}`] : []),
  ])
  .map((path) => path.replace(/\.(\w+)_event$/, '.on$1'))
  .filter((path) => !KEPT.test(path));

function deleteAll(paths) {
  if (globalThis.hasBeenAged) return;
  globalThis.hasBeenAged = true;
  const members = paths.map((path) => path.split('.'));
  const owners = members.map(([owner]) => (owner === 'Window' ? globalThis : globalThis[owner]));
  for (const [index, [owner, member]] of members.entries()) {
    if (member === owner) continue;
    Reflect.deleteProperty(Object(owners[index]), member.replace(/_static$/, ''));
    Reflect.deleteProperty(
      Object(owners[index]?.prototype),
      member.startsWith('@@') ? Symbol[member.slice(2)] : member,
    );
  }
}

const test = base.extend({
  reducedMotion: 'no-preference',
  serveOptions: { args: ['--public-url', INSECURE_ORIGIN] },
  proxy: async ({ server }, use) => {
    const proxy = await proxyTo(server.url);
    await use({ server: proxy.address });
    proxy.stop();
  },
  /** A learner's sandbox. */
  baseURL: async ({ server }, use) => {
    const { url } = await (await fetch(`${server.url}/sandboxes`, { method: 'POST' })).json();
    await use(`${INSECURE_ORIGIN}${url}/`);
  },
  context: async ({ context, server }, use) => {
    // At the top of every script, and not as an init script, so that it also runs in workers.
    await context.route('**/*.js', async (route) => {
      const response = await fetch(route.request().url().replace(INSECURE_ORIGIN, server.url));
      const body = `(${deleteAll})(${JSON.stringify(TOO_NEW)});${await response.text()}`;
      const headers = [...response.headers].filter(([name]) => !/^content-(encoding|length)$/.test(name));
      await route.fulfill({ body, headers: Object.fromEntries(headers) });
    });
    await use(context);
    await context.unrouteAll({ behavior: 'ignoreErrors' });
  },
});

test('the explorer works in the oldest browsers, on plain http', async ({ page }) => {
  await page.goto('./');
  await onMap(page, 'Dafydd Jones').click();
  await expect(page.locator('.kin-pin').first()).toBeVisible();
  expect(
    await page.evaluate(() => [
      isSecureContext,
      'Segmenter' in Intl,
      'popover' in document.body,
      'groupBy' in Map,
    ]),
  ).toEqual([false, false, false, false]);
  await expect(page.getByText('too old')).toBeHidden();

  await dragMouse(
    page,
    await middleOf(onMap(page, 'Dafydd Jones')),
    await roofOf(onMap(page, '3 Ysgol Stryd')),
  );
  await expect(notices(page)).toContainText('Dafydd');
  await expect(garden(page, '3 Ysgol Stryd')).toHaveText(['Dafydd', 'Nia']);

  await page.getByRole('link', { name: 'Family tree' }).click();
  await expect(page.locator('.tree-card').first()).toBeVisible();
  const download = page.waitForEvent('download');
  await press(page, 'Save as SVG');
  await download;

  await heading(page).getByRole('link').click();
  await fillIn(page, 'Move house', { 'New home': { pick: '1 Afon Stryd' } });
  await expect(notices(page)).toContainText('1 Afon Stryd');
  await expect(dialog(page)).toBeHidden();
  for (const name of ['Streets', 'People', 'Chronicle']) {
    await goTo(page, name);
    await expect(heading(page)).toHaveText(name);
  }
  await page.keyboard.type('/nia');
  await page.getByRole('option', { name: 'Nia Evans' }).click();
  await expect(heading(page)).toHaveText('Nia Evans');

  await page.getByRole('switch', { name: 'X-ray' }).click();
  await page.getByRole('tab', { name: 'Store' }).click();
  await expect(page.getByRole('list', { name: 'Store' })).toContainText('client:root');

  // The menu opens over the X-ray's panel.
  await press(page, 'More');
  await page.getByRole('link', { name: 'Import a family tree' }).click();
  const buffer = Buffer.from('Name,Surname,Address\nMair,Parry,3 Heol y Felin\n');
  await page.getByLabel('Choose a file').setInputFiles({ name: 'felin.csv', mimeType: 'text/csv', buffer });
  await expect(page.getByText('Found 1 person')).toBeVisible();
});

test('so do the lessons', async ({ page }) => {
  await page.goto('./workshop/graphql/fields');
  const exercise = page.getByRole('region', { name: 'Knock on every door' });
  await replaceText(exercise.getByRole('textbox', { name: 'Query' }), '{ houses { number name } }');
  await press(exercise, 'Check');
  await expect(exercise.getByRole('status')).toContainText('That is right.');
});

test('so do the code exercises, with their previews and type checker', async ({ page }) => {
  for (const [lesson, file] of [
    ['schema/mutations', 'schema.ts'],
    ['relay/composing', 'HouseCard.tsx'],
  ]) {
    await page.goto(`./workshop/${lesson}`);
    const card = page.locator('[data-exercise]');
    const editor = card.getByRole('textbox', { name: file });
    const solution = solutionOf(exerciseNamed(lesson.split('/')[1]))[file];
    await replaceText(editor, `${solution}export const year: number = '1861';`);
    await expect(card.locator('.problems')).toContainText("not assignable to type 'number'");
    await replaceText(editor, solution);
    await press(card, 'Check');
    await expect(card.getByRole('status')).toContainText('That is right.');
  }
  await expect(page.frameLocator('iframe[title]').locator('body')).toContainText('Stryd');
});

test('so does GraphiQL, with its Copy button and subscriptions', async ({
  page,
  context,
  baseURL,
  server,
}) => {
  await page.goto('./graphql');
  const result = page.getByRole('region', { name: 'Result Window' });
  await runInGraphiql(page);
  await expect(result).toContainText('totalCount');
  await page.getByRole('button', { name: /Copy query/i }).click();

  const other = await context.newPage();
  await other.setContent('<textarea></textarea>');
  await other.getByRole('textbox').press('ControlOrMeta+V');
  await expect(other.getByRole('textbox')).toHaveValue(/query Pages\(\$after: String\)/);

  await openGraphiqlTab(page, 'Watch');
  const subscribed = page.waitForResponse((response) =>
    response.headers()['content-type']?.includes('event-stream'),
  );
  await runInGraphiql(page);
  await subscribed;
  const query = 'mutation { addStreet(input: { name: "Penlan" }) { ok } }';
  await post(`${baseURL.replace(INSECURE_ORIGIN, server.url)}graphql`, query);
  await expect(result).toContainText('Penlan');
});

base('an older browser is told so, even if it can run none of our scripts', async ({ page }) => {
  await page.route('**/*', async (route) => {
    if (route.request().resourceType() === 'script')
      return route.fulfill({ contentType: 'text/javascript', body: '' });
    if (route.request().resourceType() !== 'document') return route.continue();
    // To this browser, the made-up function is what color-mix() is to an older one.
    const response = await route.fetch();
    await route.fulfill({ response, body: (await response.text()).replace('color-mix(', 'unknown(') });
  });
  for (const path of ['/people', '/graphql']) {
    await page.goto(path);
    await expect(page.getByText('This browser is too old')).toBeInViewport();
    await expect(page.getByText('This browser is too old')).toContainText('Firefox 114, Safari 16.4');
  }
});
