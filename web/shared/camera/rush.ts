import type { Point } from './box.ts';

// 400 pixels a second, which is too fast to read what goes by.
const PIXELS = 60;
const MS = 150;

/** Tells whether a pan is fast, and calls `onSlow` when it has slowed or paused. */
export function watchForRush(onSlow: () => void) {
  let mark: Point | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function stop() {
    clearTimeout(timer);
    timer = undefined;
  }

  return {
    isOn: () => timer !== undefined,
    moveTo(point: Point) {
      if (mark && Math.hypot(point.x - mark.x, point.y - mark.y) < PIXELS) return;
      mark = point;
      stop();
      timer = setTimeout(() => {
        stop();
        onSlow();
      }, MS);
    },
    stop,
  };
}
