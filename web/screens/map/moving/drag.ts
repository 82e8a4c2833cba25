import type { Point } from '../../../shared/camera/box.ts';

interface Listeners {
  onStart(at: Point): void;
  /** The pointer is near an edge of the map, which should pan by this many pixels. */
  onEdge(x: number, y: number): void;
  /** Has the id of the house under the pointer, unless there is none or the drag was cancelled. */
  onDrop(houseId: string | undefined): void;
}

const DRAG_THRESHOLD = 6;
const EDGE = 36;

const houseAt = ({ x, y }: Point) => document.elementFromPoint(x, y)?.closest<SVGElement>('[data-house]');
const push = (at: number, low: number, high: number) =>
  Math.max(-EDGE, Math.min(EDGE, Math.min(0, at - low - EDGE) + Math.max(0, at - high + EDGE))) / 3;

/** Tracks a pointer that was pressed on a face. If it is released without moving, that is a normal click. */
export function drag(start: PointerEvent, face: Element, { onStart, onEdge, onDrop }: Listeners) {
  const listening = new AbortController();
  const { signal } = listening;
  const frame = face.closest('.viewport-frame')?.getBoundingClientRect();
  let at: Point = { x: start.clientX, y: start.clientY };
  let target: SVGElement | null | undefined;
  let hasStarted = false;
  face.setAttribute('data-held', '');

  function eachFrame() {
    if (signal.aborted || !frame) return;
    const [x, y] = [push(at.x, frame.left, frame.right), push(at.y, frame.top, frame.bottom)];
    if (x || y) onEdge(x, y);
    const house = houseAt(at);
    if (house !== target) target?.removeAttribute('data-target');
    target = house;
    target?.setAttribute('data-target', '');
    requestAnimationFrame(eachFrame);
  }

  function follow({ pointerId, clientX: x, clientY: y }: PointerEvent) {
    if (pointerId !== start.pointerId) return;
    at = { x, y };
    if (hasStarted || Math.hypot(x - start.clientX, y - start.clientY) < DRAG_THRESHOLD) return;
    hasStarted = true;
    face.setAttribute('data-held', 'lifted');
    onStart(at);
    eachFrame();
  }

  function end(houseId?: string) {
    listening.abort();
    face.removeAttribute('data-held');
    target?.removeAttribute('data-target');
    if (!hasStarted) return;
    // Releasing the pointer over the link that was pressed would otherwise click it.
    addEventListener('click', (click) => click.preventDefault(), {
      capture: true,
      signal: AbortSignal.timeout(50),
    });
    onDrop(houseId);
  }

  addEventListener('pointermove', follow, { signal });
  addEventListener('pointerup', () => end(houseAt(at)?.dataset.house), { signal });
  addEventListener('pointercancel', () => end(), { signal });
  addEventListener(
    'keydown',
    (event) => {
      if (event.key !== 'Escape') return;
      event.stopPropagation();
      end();
    },
    { capture: true, signal },
  );
}
