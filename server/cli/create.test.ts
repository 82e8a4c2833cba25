import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../db/package-path.ts';
import { pentref } from '../testing/process.ts';
import { scratchFolder } from '../testing/site.ts';

// .ci/own-app.js installs and runs the app, which needs the network.

const readTemplate = (file) => readFileSync(packagePath('template', file), 'utf8');

test('`create` writes the app and nothing else, and says what to run next', async () => {
  const cwd = scratchFolder();
  const { code, stdout } = await pentref(['create', 'apps/my village'], { cwd });
  expect([code, readdirSync(cwd)]).toEqual([0, ['apps']]);
  expect(stdout).toContain('  cd "apps/my village"\n  npm start\n');
  expect(readdirSync(join(cwd, 'apps/my village')).sort().join(' ')).toBe(
    '.gitignore .npmrc README.md db package.json relay.config.js schema.graphql server setup.js tsconfig.json vite.config.ts web',
  );
});

test('`create` fills an empty folder, but refuses a file, or a folder with anything in it', async () => {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'empty'));
  const created = await pentref(['create', '.'], { cwd: join(cwd, 'empty') });
  expect([created.code, created.stdout.includes('  cd ')]).toEqual([0, false]);

  writeFileSync(join(cwd, 'README.md'), 'Mine');
  for (const [dir, reason] of [
    ['.', 'is not empty'],
    ['README.md', 'is a file'],
  ]) {
    expect(await pentref(['create', dir], { cwd })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(reason),
    });
  }
  expect(readdirSync(cwd).sort()).toEqual(['README.md', 'empty']);
  expect(readFileSync(join(cwd, 'README.md'), 'utf8')).toBe('Mine');
});

test('the app has at most 900 hand-written lines, with its tests, style, comments and blank lines', () => {
  const lines = readdirSync(packagePath('template'), { recursive: true })
    .filter((file) => /\.(tsx?|js|css|html)$|villagers\.sql$/.test(file))
    .filter((file) => !/node_modules|__generated__/.test(file))
    .flatMap((file) => readTemplate(file).trimEnd().split('\n'));
  expect(lines.length).toBeGreaterThan(500);
  expect(lines.length).toBeLessThanOrEqual(900);
});

test('the app asks for the same versions of libraries as the workshop teaches', () => {
  const versionsIn = (...path) => {
    const { dependencies, devDependencies } = JSON.parse(readFileSync(packagePath(...path), 'utf8'));
    return { ...dependencies, ...devDependencies };
  };
  const ours = versionsIn('package.json');
  const shared = Object.entries(versionsIn('template', 'package.json')).filter(([name]) => name in ours);
  expect(ours).toMatchObject(Object.fromEntries(shared));
});

// Drizzle skips a migration that is dated before the last one applied, so a slow clock would lose a learner's.
test("the app's migrations are dated long ago", () => {
  const { entries } = JSON.parse(readTemplate('db/migrations/meta/_journal.json'));
  expect(Math.max(...entries.map(({ when }) => when))).toBeLessThan(Date.parse('2024-01-01'));
});
