import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { findBrowser } from '../scripts/browser.js';
import { median } from './median.ts';
import { Report, whole } from './report.ts';
import { start } from './servers.ts';
import { makeTown, withNoAddresses } from './towns.ts';

// How long a step of a year takes on the map, on the built server and in a real browser.
// docs/performance.md describes the method.

/** More than the store keeps, so that its garbage collection is part of the figure. */
const STEPS = 60;
const REST_MS = 220;

const VILLAGES = [
  { name: '3,000 people', people: 3000, target: 100 },
  { name: '3,000 with no addresses', people: 3000, target: 100, change: withNoAddresses },
  { name: '100,000 people', people: 100_000, target: 200 },
];

/** Goes back a year, and gives the milliseconds until the frame after the one that draws it. */
const TIMED_STEP = `new Promise((resolve) => {
  const year = document.querySelector('[type=range]').value - 1;
  const start = performance.now();
  new MutationObserver((_, observer) => {
    // The notice changes in the same commit as the houses.
    if (!document.querySelector('.past-notice')?.textContent.includes(year)) return;
    observer.disconnect();
    requestAnimationFrame(() => requestAnimationFrame(() => resolve(performance.now() - start)));
  }).observe(document.querySelector('.timeline-bar'), { childList: true, characterData: true, subtree: true });
  document.querySelector('[aria-label="The year before"]').click();
})`;

async function timeSteps(page: Page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  async function cpuMs() {
    const { metrics } = await session.send('Performance.getMetrics');
    return (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? 0) * 1000;
  }
  const cpuBefore = await cpuMs();
  const times: number[] = [];
  while (times.length < STEPS) {
    times.push(await page.evaluate<number>(TIMED_STEP));
    await page.waitForTimeout(REST_MS);
  }
  const cpu = ((await cpuMs()) - cpuBefore) / STEPS;
  await session.detach();
  return { median: median(times), slowest: Math.max(...times), cpu };
}

const folder = mkdtempSync(join(tmpdir(), 'pentref-bench-'));
const browser = await chromium.launch({ executablePath: findBrowser() });

try {
  const report = new Report();
  console.log(
    `Node ${process.versions.node}, Chromium ${browser.version()}, on ${cpus().length} cores of ${cpus()[0]?.model}.`,
  );
  report.table('A step of a year, in ms', [
    'village',
    'view',
    'houses',
    'faces',
    'median',
    'slowest',
    'page CPU',
  ]);
  for (const { name, people, target, change } of VILLAGES) {
    const server = await start('pentref', makeTown(folder, people, change));
    for (const [view, zooms] of Object.entries({ first: 0, closer: 2, farther: -1 })) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, reducedMotion: 'reduce' });
      await page.goto(new URL(server.url).origin);
      await page.locator('.map-house').first().waitFor();
      for (let i = 0; i < Math.abs(zooms); i++)
        await page.getByLabel(zooms > 0 ? 'Zoom in' : 'Zoom out').click();
      await page.waitForTimeout(1500);
      const drawn = [await page.locator('.map-house').count(), await page.locator('.resident').count()];
      const steps = await timeSteps(page);
      report.row([name, view, ...[...drawn, steps.median, steps.slowest, steps.cpu].map(whole)]);
      report.atMost(`a step for ${name}, in the ${view} view, in ms`, steps.median, target);
      await page.close();
    }
    await server.stop();
  }
  process.exitCode = report.finish() ? 0 : 1;
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
