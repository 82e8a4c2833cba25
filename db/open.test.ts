import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../server/testing/site.ts';
import { connect, openDatabase } from './open.ts';
import { packagePath } from './package-path.ts';

test.each([
  ['a village', (file) => openDatabase(file), 3],
  ['a sandbox', (file) => openDatabase(file, { isSandbox: true }), 3],
  ['any other file', (file) => connect(file), 2],
])('%s is flushed in the way that reaches the disk on macOS', (_, open, synchronous) => {
  const sqlite = open(join(scratchFolder(), 'test.sqlite'));
  onTestFinished(() => sqlite.close());
  const settings = ['fullfsync', 'checkpoint_fullfsync', 'synchronous'];
  expect(settings.map((name) => sqlite.pragma(name, { simple: true }))).toEqual([1, 1, synchronous]);
});

test('no file is opened except through `connect`', () => {
  const opened = globSync('{db,server}/**/*.ts', { cwd: packagePath() })
    .filter((file) => !/\.test\.|testing/.test(file))
    .flatMap((file) => readFileSync(packagePath(file), 'utf8').match(/new Sqlite\(.*/g) ?? []);
  expect(opened).toEqual(['new Sqlite(file, { readonly, timeout });']);
});
