import { expect, onTestFinished, test, vi } from 'vitest';
import { watchForRush } from './rush.ts';

test('a pan is a rush while it is fast, and not once it slows or pauses', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const onSlow = vi.fn();
  const rush = watchForRush(onSlow);
  let x = 0;
  function panForHalfASecond(pixelsEachSecond) {
    for (let step = 0; step < 50; step++) {
      x += pixelsEachSecond / 100;
      rush.moveTo({ x, y: 0 });
      vi.advanceTimersByTime(10);
    }
    return { isOn: rush.isOn(), slowed: onSlow.mock.calls.length };
  }

  expect(panForHalfASecond(800)).toEqual({ isOn: true, slowed: 0 });
  expect(panForHalfASecond(-500), 'turning back').toEqual({ isOn: true, slowed: 0 });
  expect(panForHalfASecond(20)).toEqual({ isOn: false, slowed: 1 });
  expect(panForHalfASecond(800)).toEqual({ isOn: true, slowed: 1 });
  expect(panForHalfASecond(0)).toEqual({ isOn: false, slowed: 2 });
});
