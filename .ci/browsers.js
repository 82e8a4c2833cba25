import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect as baseExpect } from '@playwright/test';
import { INSECURE_ORIGIN, proxyTo } from '../e2e/insecure-origin.ts';
import { root, run } from '../scripts/run.js';
import { serve } from '../server/testing/process.ts';
import { firefox, webkit } from './webdriver.js';

// A learner's first minutes, in real Firefox and WebKit, in a sandbox on plain http. For Linux, after a
// build. It leaves a screenshot of each step in test-results/browsers.

const PACKAGES = {
  'firefox-esr': 'firefox-esr',
  WebKitWebDriver: 'webkit2gtk-driver',
  'xvfb-run': 'xvfb',
  xauth: 'xauth',
};
const [CONTROL, ENTER] = ['\uE009', '\uE007'];
const expect = baseExpect.configure({ timeout: 60_000 });

async function installIfMissing() {
  const missing = Object.entries(PACKAGES).flatMap(([program, name]) =>
    spawnSync('sh', ['-c', `command -v ${program}`]).status === 0 ? [] : name,
  );
  if (missing.length === 0) return;
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version'))
    throw new Error(`This check needs these Debian packages: ${missing.join(', ')}.`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  await run('apt-get', ['update', '-qq'], { env });
  await run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...missing], { env });
}

/** What a user does, with a real pointer and keyboard. */
function userOf(browser) {
  const find = (selector) => `document.querySelector(${JSON.stringify(selector)})`;
  const mouse = (...actions) => browser.perform({ type: 'pointer', id: 'mouse', actions });
  const keyboard = (actions) => browser.perform({ type: 'key', id: 'keyboard', actions });
  const keys = (type, values) => values.map((value) => ({ type, value }));
  const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));

  /** Waits until an element is there and has stopped moving. */
  async function moveTo(selector, heightFraction = 0.5) {
    await expect.poll(() => browser.evaluate(`Boolean(${find(selector)})`), { message: selector }).toBe(true);
    if (!selector.startsWith('.village-map'))
      await browser.evaluate(`${find(selector)}.scrollIntoView({ block: 'center' })`);
    let box;
    await expect(async () => {
      const before = box;
      box = await browser.evaluate(`${find(selector)}.getBoundingClientRect().toJSON()`);
      expect(box).toEqual(before);
      // A glide stands still until its first frame is painted, which can take a slow browser a while.
      expect(await browser.evaluate(`${find('.viewport-world')}?.getAnimations().length ?? 0`)).toBe(0);
    }).toPass({ timeout: 60_000 });
    const [x, y] = [box.x + box.width / 2, box.y + box.height * heightFraction].map(Math.round);
    return { type: 'pointerMove', x, y, duration: 100 };
  }

  return {
    async open(url) {
      await browser.goto(url);
      await browser.evaluate(
        `void (window.errors = [], onerror = (message) => errors.push(message), onunhandledrejection = ({ reason }) => errors.push(String(reason)))`,
      );
    },
    click: async (selector) => mouse(await moveTo(selector), down, up),
    async drag(from, to) {
      const [start, end] = [await moveTo(from), await moveTo(to, 0.3)];
      await mouse(start, down, { ...start, x: start.x + 20 }, end, up);
    },
    press: (...values) => keyboard([...keys('keyDown', values), ...keys('keyUp', values.toReversed())]),
    type: (text) =>
      keyboard([...text].flatMap((key) => [...keys('keyDown', [key]), ...keys('keyUp', [key])])),
    sees: (selector, text) =>
      expect.poll(() => browser.evaluate(`${find(selector)}?.textContent ?? ''`)).toContain(text),
  };
}

const STEPS = {
  async map(user, sandbox, browser) {
    await user.open(`${sandbox}/`);
    await user.click('.village-map [aria-label="Dafydd Jones"]');
    await user.sees('.kin-panel', 'Arthur Jones');
    expect(
      await browser.evaluate(`[isSecureContext, document.getElementById('old-browser').offsetHeight]`),
    ).toEqual([false, 0]);
  },
  async move(user) {
    await user.drag('.village-map [aria-label="Dafydd Jones"]', '.village-map [aria-label^="3 Ysgol Stryd"]');
    await user.sees('.toasts', '3 Ysgol Stryd');
    await user.sees('.kin-panel header', '3 Ysgol Stryd');
    await user.click('.toast .button');
    await user.sees('.kin-panel header', '1 Glyn Stryd');
  },
  async lesson(user, sandbox) {
    await user.open(`${sandbox}/workshop/graphql/fields`);
    await user.click('.exercise [role=textbox]');
    await user.press(CONTROL, 'a');
    await user.type('{ houses { number name } }');
    await user.press(CONTROL, ENTER);
    await user.sees('.exercise [role=status]', 'That is right.');
  },
  async exercise(user, sandbox) {
    await user.open(`${sandbox}/workshop/relay/composing`);
    await user.click('[data-exercise] .help details:nth-last-child(2) summary');
    await user.click('[data-exercise] .help details[open] .button');
    await user.click('[data-exercise] .toolbar .primary');
    await user.sees('[data-exercise] [role=status]', 'That is right.');
    await user.sees('[data-exercise] .problems[aria-busy=false]', 'No errors');
    await user.sees('[data-exercise] .preview', 'Query');
  },
  async graphiql(user, sandbox) {
    await user.open(`${sandbox}/graphql`);
    await user.sees('.graphiql-query-editor', 'allPeople');
    await user.click('.graphiql-query-editor .CodeMirror-line');
    await user.click('.graphiql-execute-button');
    await user.sees('.result-window', 'totalCount');
    await user.click('[aria-label^="Copy query"]');
  },
  async paste(user, sandbox, browser) {
    await user.open(`${sandbox}/search`);
    await user.click('main input');
    await user.press(CONTROL, 'v');
    await expect.poll(() => browser.evaluate('document.activeElement.value')).toContain('query Pages');
  },
};

await installIfMissing();
const work = mkdtempSync(join(tmpdir(), 'pentref-browsers-'));
const screenshots = join(root, 'test-results/browsers');
mkdirSync(screenshots, { recursive: true });
const server = await serve(join(work, 'data'), { args: ['--public-url', INSECURE_ORIGIN] });
const proxy = await proxyTo(server.url);
try {
  for (const launch of [firefox, webkit]) {
    const { url } = await (await fetch(`${server.url}/sandboxes`, { method: 'POST' })).json();
    const browser = await launch(work, proxy.address);
    try {
      for (const [name, step] of Object.entries(STEPS)) {
        await step(userOf(browser), INSECURE_ORIGIN + url, browser).finally(async () =>
          writeFileSync(
            join(screenshots, `${launch.name}-${name}.png`),
            await browser.screenshot(),
            'base64',
          ),
        );
        expect(await browser.evaluate('errors'), `uncaught errors in ${name}`).toEqual([]);
        console.log(`${browser.name}: ${name} works`);
      }
    } finally {
      await browser.stop();
    }
  }
} finally {
  proxy.stop();
  await server.stop();
  rmSync(work, { recursive: true, maxRetries: 5 });
}
