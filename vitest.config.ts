import { defineConfig } from 'vitest/config';
import { requireRecentNode } from './scripts/node-version.js';

requireRecentNode();

export default defineConfig({
  test: {
    include: ['{db,server,web,scripts,workshop,bench}/**/*.test.{ts,tsx}'],
    // Long enough for a busy laptop: no test is a measure of speed.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
  // Node gives libraries graphql's CommonJS build, and two copies of it refuse each other's schemas.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
});
