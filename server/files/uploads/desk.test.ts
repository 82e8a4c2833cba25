import { expect, test } from 'vitest';
import { Desk } from './desk.ts';

test('the oldest uploads make room for a new one, and a village has only its latest', () => {
  const desk = new Desk(10);
  const uploads = ['a', 'b', 'b', 'c'].map((village) => [village, desk.begin(village, 'x.csv', 4).id]);
  expect(uploads.map(([village, id]) => Boolean(desk.find(village, id)))).toEqual([false, false, true, true]);
});

test('jobs go one at a time, even after one fails', async () => {
  const desk = new Desk(10);
  const steps = [];
  const first = desk.inTurn('a', async () => {
    await new Promise(setImmediate);
    steps.push('first ends');
    throw new Error('failed');
  });
  const second = desk.inTurn('a', async () => steps.push('second begins'));
  expect(desk.jobsOf('a')).toBe(2);
  await Promise.allSettled([first, second]);
  expect(steps).toEqual(['first ends', 'second begins']);
  expect(desk.jobsOf('a')).toBe(0);
});
