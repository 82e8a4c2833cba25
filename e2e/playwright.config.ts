import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { findBrowser } from '../scripts/browser.js';
import { requireRecentNode } from '../scripts/node-version.js';

requireRecentNode();

export default defineConfig({
  outputDir: '../test-results',
  globalSetup: './global-setup.ts',
  build: { external: ['**/test-results/**'] },
  fullyParallel: true,
  // A test spends part of its time waiting, so even two cores have room for three.
  workers: Math.max(3, Math.floor(availableParallelism() / 2)),
  forbidOnly: true,
  // A test that passes only when tried again is listed as flaky, and is a fault to be found.
  retries: process.env.CI ? 2 : 0,
  reporter: 'list',
  // Long enough for a busy laptop: no test is a measure of speed.
  timeout: 300_000,
  expect: { timeout: 60_000 },
  use: {
    // Painting an animation takes a core with no GPU. The tests that need motion ask for it.
    reducedMotion: 'reduce',
    // A test's pages are closed before V8's optimising compilers can repay their time.
    launchOptions: { executablePath: findBrowser(), args: ['--js-flags=--no-opt --no-maglev'] },
  },
});
