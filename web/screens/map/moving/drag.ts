import type { Point } from '../../../shared/camera/box.ts';

interface Listeners {
  onLift(at: Point): void;
  /** The pointer is near an edge of the map, and wants to go so many pixels further. */
  onEdge(x: number, y: number): void;
  /** With the id of the house under the pointer, if there is one and the drag was not called off. */
  onDrop(houseId: string | undefined): void;
}

const SLACK = 6;
const EDGE = 36;

const houseAt = ({ x, y }: Point) => document.elementFromPoint(x, y)?.closest<SVGElement>('[data-house]');
const push = (at: number, low: number, high: number) =>
  Math.max(-EDGE, Math.min(EDGE, Math.min(0, at - low - EDGE) + Math.max(0, at - high + EDGE))) / 3;

/** Follows a pointer that has gone down on a face. If it comes up without moving, that is an ordinary click. */
export function drag(start: PointerEvent, face: Element, { onLift, onEdge, onDrop }: Listeners) {
  const listening = new AbortController();
  const { signal } = listening;
  const frame = face.closest('.viewport-frame')?.getBoundingClientRect();
  let at: Point = { x: start.clientX, y: start.clientY };
  let target: SVGElement | null | undefined;
  let isLifted = false;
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
    if (isLifted || Math.hypot(x - start.clientX, y - start.clientY) < SLACK) return;
    isLifted = true;
    face.setAttribute('data-held', 'lifted');
    onLift(at);
    eachFrame();
  }

  function end(houseId?: string) {
    listening.abort();
    face.removeAttribute('data-held');
    target?.removeAttribute('data-target');
    if (!isLifted) return;
    // Letting go over the link that was pressed would count as a click on it.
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
