import { defineConfig } from 'vitest/config';
import { requireRecentNode } from './scripts/node-version.js';

requireRecentNode();

export default defineConfig({
  test: {
    include: ['{db,server,web,scripts,workshop,bench}/**/*.test.{ts,tsx}'],
    maxWorkers: '100%',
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
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
  // Node gives libraries graphql's CommonJS build, and two copies of it refuse each other's schemas.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
});
