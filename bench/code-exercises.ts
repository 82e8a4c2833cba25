import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { packagePath } from '../db/package-path.ts';
import { findBrowser } from '../scripts/browser.js';
import type { Part } from '../web/teaching/workshop/lesson.ts';
import {
  EXERCISES,
  type Exercise,
  exerciseNamed,
  solutionOf,
  starterOf,
} from '../workshop/runner/exercise.ts';
import { median } from './median.ts';
import { Report, whole } from './report.ts';
import { PENTREF, post } from './servers.ts';

// How long Check takes, on the built server and in a real browser. Names of exercises may be given.
// workshop/exercises/README.md describes the method.

const ROUNDS = 3;
const LEARNERS = 30;
/** Long enough for the preview and the type checker to finish with the last edit. */
const REST_MS = 1500;

/** Presses Check, and gives the milliseconds until the card says that the answer is right. */
const timedCheck = (card: string) => `new Promise((resolve, reject) => {
  const status = document.querySelector('${card} [role=status]');
  const start = performance.now();
  new MutationObserver((_, observer) => {
    if (status.querySelector('.checking')) return;
    observer.disconnect();
    if (status.textContent.includes('That is right.')) resolve(performance.now() - start);
    else reject(new Error(status.textContent));
  }).observe(status, { childList: true, subtree: true });
  document.querySelector('${card} .button.primary').click();
})`;

let edits = 0;
/** Spaces make each edit's tags new, so that no cache can help. */
const edited = (text: string) =>
  text.replaceAll('graphql`', `graphql\`${' '.repeat(++edits % 50)}${'\t'.repeat(edits / 50)}`);
const tagsIn = (text: string) => [...edited(text).matchAll(/graphql`(.*?)`/gs)].map(([, tag]) => tag);

const parts: Part[] = JSON.parse(readFileSync(packagePath('dist/workshop/contents.json'), 'utf8'));
const lessonOf = ({ name }: Exercise) =>
  parts
    .flatMap(({ lessons }) => lessons)
    .find(({ exercises }) => exercises.some((each) => each.kind === 'code-exercise' && each.name === name));

const chosen = process.argv.length > 2 ? process.argv.slice(2).map(exerciseNamed) : EXERCISES;
const data = mkdtempSync(join(tmpdir(), 'pentref-bench-'));
const server = spawn(process.execPath, [PENTREF, '--data', data, '--port', '0']);
const exited = once(server, 'exit');
const url = /http:\/\/[^/]+/.exec(String(await once(server.stdout, 'data')))?.[0];
const browser = await chromium.launch({ executablePath: findBrowser() });
const page = await browser.newPage();

/** Edits the file and checks at once, just after `others` learners have sent their own tags. */
async function editAndCheck(exercise: Exercise, others = 0): Promise<number> {
  const card = `[data-exercise="${exercise.name}"]`;
  const [file = ''] = Object.keys(starterOf(exercise));
  const solution = solutionOf(exercise);
  const editor = page.locator(card).getByRole('textbox', { name: file });
  await editor.fill(`${edited(solution[file] ?? '')}// Edit ${edits}\n`);

  const start = performance.now();
  const compiles = Array.from({ length: others }, async () => {
    const tags = tagsIn(Object.values(solution).join(''));
    const answer = await post(`${url}/api/workshop/compile`, JSON.stringify({ tags }));
    if (!JSON.stringify(answer).endsWith('"errors":[]}')) throw new Error(JSON.stringify(answer));
    return performance.now() - start;
  });
  const times = await Promise.all([page.evaluate<number>(timedCheck(card)), ...compiles]);
  await page.waitForTimeout(REST_MS);
  return Math.max(...times);
}

async function rounds(measure: () => Promise<number>): Promise<number> {
  const times: number[] = [];
  while (times.length < ROUNDS) times.push(await measure());
  return median(times);
}

try {
  const report = new Report();
  const slowest = { warm: 0, together: 0 };
  console.log(
    `Node ${process.versions.node}, Chromium ${browser.version()}, on ${cpus().length} cores of ${cpus()[0]?.model}.`,
  );
  report.table('Checking the solution, in ms', ['exercise', 'first', 'warm', `${LEARNERS} at once`]);
  for (const exercise of chosen) {
    await page.goto(`${url}/workshop/${lessonOf(exercise)?.path}`);
    const first = await editAndCheck(exercise);
    await page.locator(`[data-exercise="${exercise.name}"] .problems[aria-busy=false]`).waitFor();
    await editAndCheck(exercise);
    const warm = await rounds(() => editAndCheck(exercise));
    // Only Relay's exercises use the server, so other learners make no difference to the rest.
    const together = exercise.kind === 'relay' ? await rounds(() => editAndCheck(exercise, LEARNERS - 1)) : 0;
    report.row([exercise.name, whole(first), whole(warm), together ? whole(together) : '']);
    slowest.warm = Math.max(slowest.warm, warm);
    slowest.together = Math.max(slowest.together, together || warm);
  }
  report.atMost('the slowest warm check, in ms', slowest.warm, 1000);
  report.atMost(`the slowest check with ${LEARNERS} learners at once, in ms`, slowest.together, 3000);
  process.exitCode = report.finish() ? 0 : 1;
} finally {
  await browser.close();
  server.kill();
  await exited;
  rmSync(data, { recursive: true });
}
