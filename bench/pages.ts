import { copyFileSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { type Browser, chromium, expect } from '@playwright/test';
import { packagePath } from '../db/package-path.ts';
import { findBrowser } from '../scripts/browser.js';
import { comparePanning } from './panning.ts';
import { type Report, whole } from './report.ts';
import { start } from './servers.ts';
import { makeTown } from './towns.ts';
import { countTraffic } from './traffic.ts';

// What the pages cost in a real browser. docs/performance.md describes the method.

/** `pentref generate` gives these people just over 1,000 streets. */
const TOWN_PEOPLE = 135_000;

/** 1.6 Mbit/s down and 0.75 up, in bytes a second, with 150 ms for each request. */
const SLOW_NETWORK = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 93_750 };

/** A first visit. The clock stops when the map is drawn, and the count when the live stream has opened. */
async function loadExplorer(browser: Browser, serverUrl: string) {
  const { page, traffic, seconds } = await visit(browser, serverUrl, '/');
  await page.locator('.map-house').first().waitFor();
  const taken = seconds();
  await expect.poll(() => traffic.bytes('event-stream')).toBeGreaterThan(0);
  await page.close();
  traffic.stop();
  return { seconds: taken, script: traffic.bytes('javascript'), all: traffic.bytes() };
}

/** A first visit, until the editor shows its query and the docs show the schema. */
async function loadGraphiql(browser: Browser, serverUrl: string) {
  const { page, traffic, seconds } = await visit(browser, serverUrl, '/graphql');
  await page.getByRole('button', { name: 'Show Documentation Explorer' }).click();
  await page.getByText('Root Types').waitFor();
  await page.locator('.graphiql-query-editor').getByText('allPeople').waitFor();
  const taken = seconds();
  await page.waitForLoadState('networkidle');
  await page.close();
  traffic.stop();
  return { seconds: taken, script: traffic.bytes('javascript'), all: traffic.bytes() };
}

async function visit(browser: Browser, serverUrl: string, path: string) {
  const traffic = await countTraffic(serverUrl);
  const page = await browser.newPage();
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', SLOW_NETWORK);
  const startedAt = performance.now();
  await page.goto(traffic.url + path, { waitUntil: 'commit' });
  return { page, traffic, seconds: () => (performance.now() - startedAt) / 1000 };
}

async function measureLoading(browser: Browser, serverUrl: string, report: Report) {
  const explorer = await loadExplorer(browser, serverUrl);
  const graphiql = await loadGraphiql(browser, serverUrl);
  report.table('A first visit', ['page', 'script, kB', 'everything, kB', 'at 1.6 Mbit/s, s']);
  for (const [name, { script, all, seconds }] of Object.entries({ explorer, GraphiQL: graphiql }))
    report.row([name, whole(script / 1000), whole(all / 1000), seconds.toFixed(1)]);
  report.atMost('the explorer’s first load of script, in kB', explorer.script / 1000, 230);
  report.atMost('all that GraphiQL loads, in kB', graphiql.all / 1000, 1300);
}

export async function measurePages(folder: string, report: Report): Promise<void> {
  const within = mkdtempSync(join(folder, 'pages-'));
  const asWorkshopVillage = (file: string) => copyFileSync(packagePath('db/workshop-village.json'), file);
  const workshop = makeTown(within, 18, asWorkshopVillage);
  const village = await start('pentref', workshop);
  const town = await start('pentref', makeTown(within, TOWN_PEOPLE));
  const [villageUrl, townUrl] = [new URL(village.url).origin, new URL(town.url).origin];
  const browser = await chromium.launch({ executablePath: findBrowser() });
  try {
    await measureLoading(browser, villageUrl, report);
    await comparePanning(browser, villageUrl, townUrl, report);
  } finally {
    await Promise.all([browser.close(), village.stop(), town.stop()]);
  }
}
