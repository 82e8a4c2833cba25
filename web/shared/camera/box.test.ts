import { expect, test } from 'vitest';
import { centreOn, inView, reveal } from './box.ts';

const screen = { width: 400, height: 200 };
const transform = { x: 0, y: 0, k: 2 };

test('centring on a box shows all of it, with equal room on either side', () => {
  const view = inView(centreOn({ x: 100, y: 100, width: 50, height: 50 }, screen), screen);
  expect(view).toEqual({ x: 75, y: 100, width: 100, height: 50 });
});

test('revealing moves no more than it must', () => {
  expect(reveal({ x: 10, y: 10, width: 20, height: 20 }, screen, transform)).toEqual(transform);
  expect(reveal({ x: 190, y: 10, width: 20, height: 20 }, screen, transform)).toEqual({
    ...transform,
    x: -20,
  });
  expect(reveal({ x: 0, y: 0, width: 800, height: 20 }, screen, transform).k).toBe(0.5);
});
