import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { PasswordThrottle } from './throttle.ts';

let throttle: PasswordThrottle;
beforeEach(() => {
  vi.useFakeTimers({ now: 0 });
  throttle = new PasswordThrottle();
});
afterEach(() => vi.useRealTimers());

async function guess(address, isRight) {
  const start = Date.now();
  const result = throttle.attempt(address, () => isRight).then((verdict) => [verdict, Date.now() - start]);
  await vi.runAllTimersAsync();
  return result;
}

test('each wrong guess makes the next wait longer, but the teacher never waits long', async () => {
  const waits = [];
  for (let count = 0; count < 7; count++) waits.push((await guess('class', false))[1]);
  expect(waits).toEqual([0, 250, 500, 1000, 2000, 2000, 2000]);
  expect(await guess('teacher', true)).toEqual(['right', 0]);
  expect(await guess('class', true)).toEqual(['right', 2000]);
});

test('of a thousand guesses sent at once, five are looked at, and a right one among the rest learns nothing', async () => {
  const verdicts = Promise.all(
    Array.from({ length: 1000 }, (_, index) => throttle.attempt('class', () => index === 900)),
  );
  await vi.runAllTimersAsync();
  expect(await verdicts).toEqual([...Array(5).fill('wrong'), ...Array(995).fill('tooSoon')]);
  expect(await guess('class', true)).toEqual(['right', 2000]);
});

test('the clerk’s own requests do not reset a guesser’s pause', async () => {
  for (let count = 0; count < 4; count++) await guess('class', false);
  await guess('class', true);
  await guess('class', false);
  expect(await guess('class', false)).toEqual(['wrong', 2000]);
});
