import { globSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { requireRecentNode } from './scripts/node-version.js';

requireRecentNode();

const TESTS = '{db,server,web,scripts,workshop,bench}/**/*.test.{ts,tsx}';

/** These replace modules, globals or the clock, so each needs a process of its own. The rest load the server only once. */
const isolated = globSync(TESTS, { cwd: import.meta.dirname })
  .filter(
    (file) =>
      /^(web|workshop)/.test(file) ||
      /vi\.(mock|useFakeTimers)\(/.test(readFileSync(join(import.meta.dirname, file), 'utf8')),
  )
  .map((file) => file.replaceAll('\\', '/'));

export default defineConfig({
  test: {
    projects: [
      { extends: true, test: { name: 'isolated', include: isolated } },
      { extends: true, test: { name: 'shared', include: [TESTS], exclude: isolated, isolate: false } },
    ],
    maxWorkers: availableParallelism() + 1,
    // These come as hundreds of small files, which each test file would load again.
    deps: {
      optimizer: {
        ssr: {
          enabled: true,
          include: ['drizzle-orm', 'drizzle-orm/sqlite-core', 'drizzle-orm/better-sqlite3', 'zod'],
          exclude: ['better-sqlite3'],
        },
      },
    },
    // Long enough for a busy laptop: no test is a measure of speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
  // Node gives libraries graphql's CommonJS build, and two copies of it refuse each other's schemas.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
});
