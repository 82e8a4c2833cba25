import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';

const { code } = transformSync(readFileSync(new URL('polyfills.ts', import.meta.url), 'utf8'), {
  loader: 'ts',
});

const REMOVE = `
  for (const name of ['toReversed', 'toSorted', 'toSpliced', 'with']) delete Array.prototype[name];
  for (const name of ['isWellFormed', 'toWellFormed']) delete String.prototype[name];`;

test.each([
  'list.toReversed()',
  'list.toSorted()',
  'list.toSorted((a, b) => a - b)',
  'list.toSpliced(1)',
  'list.toSpliced(1, 1, 7, 8)',
  'list.with(-1, 7)',
  'texts.map((text) => [text.isWellFormed(), text.toWellFormed()])',
])('%s gives what the built-in method does', (expression) => {
  const program = `const list = [3, 10, 2], texts = ['Siân 🐑', '\\ud83d', 'a\\udc11\\ud83db'];
    JSON.stringify([${expression}, list])`;
  expect(runInNewContext(REMOVE + code + program, { AbortSignal: {} })).toBe(runInNewContext(program));
});

test('AbortSignal.any aborts with the first of its signals, for the same reason', () => {
  const older = {};
  runInNewContext(code, { AbortSignal: older, AbortController });
  const [first, second] = [new AbortController(), new AbortController()];
  const any = older.any([first.signal, second.signal]);
  expect(any.aborted).toBe(false);
  second.abort('second');
  first.abort('first');
  expect(any.reason).toBe('second');
  expect(older.any([first.signal]).reason).toBe('first');
});
