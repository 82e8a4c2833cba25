import type { Point } from './box.ts';

// 400 pixels a second, which is too fast to read what goes by.
const PIXELS = 60;
const MS = 150;

/** Tells whether a pan is fast, and calls `onSlow` when it has slowed or paused. */
export function watchForRush(onSlow: () => void) {
  let last: Point | undefined;
  let travelled = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function stop() {
    clearTimeout(timer);
    timer = undefined;
  }

  return {
    isOn: () => timer !== undefined,
    moveTo(point: Point) {
      travelled += last ? Math.hypot(point.x - last.x, point.y - last.y) : PIXELS;
      last = point;
      if (travelled < PIXELS) return;
      travelled = 0;
      stop();
      timer = setTimeout(() => {
        stop();
        onSlow();
      }, MS);
    },
    stop,
  };
}
