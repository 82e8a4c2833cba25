import { expect, test } from 'vitest';
import { progressBar } from './progress-bar.ts';

function watch(isTTY, quietMs) {
  const writes = [];
  const { update, clear } = progressBar('Writing', { isTTY, write: (text) => writes.push(text) }, quietMs);
  for (let done = 1; done <= 1000; done++) update(done, 1000);
  clear();
  return writes;
}

test('a terminal gets one line, redrawn and then cleared', () => {
  const writes = watch(true, 0);
  expect(writes[50]).toBe(`\rWriting ${'█'.repeat(15)}${'░'.repeat(15)} 50%`);
  expect(writes.at(-1)).toBe('\r\x1b[K');
});

test('a log gets a plain line for each tenth', () => {
  expect(watch(false, 0)).toEqual(Array.from({ length: 11 }, (_, i) => `Writing: ${i * 10}%\n`));
});

test('quick work shows nothing', () => {
  expect(watch(true, Infinity)).toEqual([]);
});
