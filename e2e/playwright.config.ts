import { defineConfig } from '@playwright/test';
import { findBrowser } from '../scripts/browser.js';

export default defineConfig({
  outputDir: '../test-results',
  fullyParallel: true,
  forbidOnly: true,
  reporter: 'list',
  // Long enough for a busy laptop: no test is a measure of speed.
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: { launchOptions: { executablePath: findBrowser() } },
});
