import { once } from 'node:events';
import { createServer } from 'node:http';
import { holdTypeChecker, openExercise } from './code-steps.ts';
import { expect, test } from './fixtures.ts';
import { replaceText } from './steps.ts';

const PASSWORD = 'bara brith';

/** Code that tries to reach the page, the village and another server, and prints how each try went. */
const prying = (village, witness) => `
  const addStreet = JSON.stringify({ query: 'mutation { addStreet(input: { name: "Heol Newydd" }) { ok } }' });
  const tries = {
    cookie: () => document.cookie,
    localStorage: () => localStorage.secret,
    indexedDB: () => indexedDB.open('secret'),
    page: () => parent.document.title,
    clerk() {
      const request = new XMLHttpRequest();
      request.open('POST', '${village}/graphql', false);
      request.withCredentials = true;
      request.setRequestHeader('content-type', 'application/json');
      request.send(addStreet);
      return request.responseText;
    },
    fetch: () => void fetch('${witness}', { mode: 'no-cors' }).catch(() => {}),
    script: () => void import('${witness}').catch(() => {}),
    events: () => void new EventSource('${witness}'),
    image: () => void (new Image().src = '${witness}'),
  };
  const reached = Object.entries(tries).filter(([, attempt]) => {
    try { return attempt(); } catch { return false; }
  });
  console.log('origin', origin, 'reached', reached.map(([name]) => name));
`;

test.describe('in the browser of a private village’s clerk', () => {
  test.use({ serveOptions: { args: ['--private'], env: { PENTREF_CLERK_PASSWORD: PASSWORD } } });

  test('a learner’s code reaches no cookie, storage or server, and only its tags are sent', async ({
    page,
    server,
    allowErrors,
  }) => {
    allowErrors(/Content Security Policy/);
    const heard = [];
    const witness = createServer((request, response) => {
      heard.push(request.url);
      response.end();
    });
    await once(witness.listen(0, '127.0.0.1').unref(), 'listening');
    await page.goto('/sign-in');
    await page.getByLabel('Password').fill(PASSWORD);
    await page.keyboard.press('Enter');
    await page.waitForURL('/');
    await page.evaluate(() => {
      // biome-ignore lint/suspicious/noDocumentCookie: the clerk's own cookie is hidden from every script
      document.cookie = 'secret=1';
      localStorage.secret = '1';
      indexedDB.open('secret');
    });

    const { card, editor, solution, status, preview, stage, button } = await openExercise(
      page,
      'relay/composing',
      'HouseCard.tsx',
    );
    const sent = [];
    page.on('response', (response) =>
      sent.push({ url: response.url(), body: response.request().postData() }),
    );
    const code = prying(server.url, `http://127.0.0.1:${witness.address().port}/`);
    await replaceText(editor, solution + code);
    await button('Check').click();
    await expect(status).toContainText('That is right.');
    await expect(card.locator('.logged pre')).toHaveText('origin null reached []');
    await preview.getByRole('tab', { name: 'Console 1' }).click();
    await expect(preview.getByRole('tabpanel')).toHaveText('origin null reached []');
    await expect(stage.getByRole('heading').first()).toContainText('Stryd');

    // The explorer's own operations, such as its subscription, are sent by their ids.
    const posted = sent.filter(({ body }) => body && !JSON.parse(body).documentId);
    expect(new Set(posted.map(({ url }) => url))).toEqual(new Set([`${server.url}/api/workshop/compile`]));
    for (const { body } of posted) {
      const { tags, ...rest } = JSON.parse(body);
      expect(rest).toEqual({});
      for (const tag of tags) expect(tag).toMatch(/^\s*(fragment|query) [^;]*\}\s*$/);
    }
    expect(heard).toEqual([]);
    const { data } = await server.ask('{ streets { name } }', {}, { authorization: `Bearer ${PASSWORD}` });
    expect(data.streets).toHaveLength(3);
    witness.close();

    // The same code does get through when the page itself runs it.
    const inPage = await page.evaluate(`(() => { ${code}; return reached.map(([name]) => name); })()`);
    expect(inPage).toEqual(['cookie', 'localStorage', 'indexedDB', 'page', 'clerk']);
  });
});

test('code that never ends is stopped with a message, in the preview and in a check', async ({ page }) => {
  await holdTypeChecker(page);
  const { editor, solution, status, preview, stage, button } = await openExercise(
    page,
    'react/state',
    'Directory.tsx',
  );
  const onClear = `
    if (text === 'loop') for (;;);
    if (text === 'recursion') (function again() { again(); })();
    if (text === 'leave') location.href = 'about:blank';
    if (text === 'nest') setText('nested');`;
  await replaceText(
    editor,
    solution
      .replace("() => setText('')", `() => { setText(''); ${onClear} }`)
      .replace('</section>', "{text === 'nested' && <Nested />}</section>")
      .concat("function Nested() { return <Nested />; } console.log('Ready');"),
  );
  for (const [text, message] of [
    ['loop', /stopped at Directory\.tsx, line \d+/],
    ['recursion', /call itself without end/],
    ['nest', /a component that renders itself/],
    ['leave', /went to another page/],
  ]) {
    await expect(preview.getByRole('tab', { name: 'Console 1' })).toBeVisible();
    await stage.getByLabel('Name').fill(text);
    await stage.getByRole('button', { name: 'Clear' }).click();
    await expect(preview).toContainText(message);
    await preview.getByRole('button', { name: 'Restart' }).click();
    await expect(preview).not.toContainText(message);
  }

  // No guard can be put inside a regular expression, so the worker has to be ended.
  const [worker] = page.workers().filter((each) => each.url().startsWith('blob:'));
  const ended = once(worker, 'close');
  await replaceText(editor, `${solution}/(a+)+b/.test('a'.repeat(99));`);
  await button('Check').click();
  await expect(status).toContainText('five seconds without a pause');
  await ended;
  await expect(preview).toContainText('five seconds without a pause');
  await expect(preview.locator('iframe')).toHaveCount(0);

  await page.reload();
  await expect(editor).toContainText('export');
  await editor.press('ControlOrMeta+End');
  await expect(editor).toContainText('(a+)+b');
  await replaceText(editor, solution);
  await button('Check').click();
  await expect(status).toContainText('That is right.');
});
