import { expect, test } from 'vitest';
import { UploadQueue } from './upload-queue.ts';

test('the oldest uploads make room for a new one, and a village has only its latest', () => {
  const queue = new UploadQueue(10);
  const uploads = ['a', 'b', 'b', 'c'].map((village) => [village, queue.begin(village, 'x.csv', 4).id]);
  expect(uploads.map(([village, id]) => Boolean(queue.find(village, id)))).toEqual([
    false,
    false,
    true,
    true,
  ]);
});

test('jobs go one at a time, even after one fails', async () => {
  const queue = new UploadQueue(10);
  const steps = [];
  const first = queue.enqueue('a', async () => {
    await new Promise(setImmediate);
    steps.push('first ends');
    throw new Error('failed');
  });
  const second = queue.enqueue('a', async () => steps.push('second begins'));
  expect(queue.countJobs('a')).toBe(2);
  await Promise.allSettled([first, second]);
  expect(steps).toEqual(['first ends', 'second begins']);
  expect(queue.countJobs('a')).toBe(0);
});
