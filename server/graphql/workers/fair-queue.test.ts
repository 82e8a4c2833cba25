import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { allow } from '../../testing/allow.ts';
import { LIMITS } from '../execution/limits.ts';
import { FairQueue } from './fair-queue.ts';

test('villages take turns, however many tasks one has waiting', async () => {
  const queue = new FairQueue(2);
  const started = [];
  const add = (name, count) => {
    const village = {};
    return Array.from({ length: count }, () => queue.add(village, () => setImmediate(started.push(name))));
  };
  await Promise.all([...add('a', 5), ...add('b', 2), ...add('c', 2)]);
  expect(started.join('')).toBe('abcabcaaa');
});

test('a full queue refuses, and has room again once a task has ended, even by failing', async () => {
  allow(LIMITS, { slowQueries: 2 });
  const queue = new FairQueue(2);
  const tasks = [1, 2, 3].map(() => queue.add({}, () => Promise.reject(new Error('no'))));
  expect(tasks[2]).toBeUndefined();
  await Promise.allSettled(tasks);
  expect(await queue.add({}, async () => 'yes')).toBe('yes');
});
