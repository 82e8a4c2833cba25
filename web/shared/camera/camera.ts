import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity, zoomTransform } from 'd3-zoom';
import { type Box, centreOn, grow, inView, reveal, type Size, scaleToFit, type Transform } from './box.ts';
import { watchForRush } from './rush.ts';

export interface View {
  box: Box;
  /** Where costly detail is worth drawing. It is `box`, except that it stays behind during a fast pan. */
  detailBox: Box;
  scale: number;
  screen: Size;
}

interface Listeners {
  /** Called from time to time while the camera moves, and once when it stops. */
  onView(view: View): void;
  /** Null while the camera is at home (the first view), which adapts to the size of the window. */
  onTransform(transform: Transform | null): void;
}

export type Camera = ReturnType<typeof mountCamera>;

/** A press that moves no farther than this, in pixels, is still a click. */
const CLICK_DISTANCE = 5;

/** Rendering costs far more than a CSS transform, so during a gesture it waits for a large move. */
function hasMovedFar(from: Box, to: Box): boolean {
  const shift = Math.max(Math.abs(to.x - from.x) / to.width, Math.abs(to.y - from.y) / to.height);
  return shift > 0.35 || Math.abs(Math.log(to.width / from.width)) > 0.4;
}

/** A bitmap is blurred unless it stands on whole pixels. */
const toPixel = (at: number) => Math.round(at * devicePixelRatio) / devicePixelRatio;

/**
 * Pans `world` inside `frame`, and scales `drawing` inside `world`. Each step only sets their CSS transforms.
 * `onView` lets React render what has come into view.
 */
export function mountCamera(
  { frame, world, drawing }: Record<'frame' | 'world' | 'drawing', HTMLElement>,
  { onView, onTransform }: Listeners,
) {
  const selection = select(frame);
  const screen = () => ({ width: frame.clientWidth || 1, height: frame.clientHeight || 1 });
  const transform = () => zoomTransform(frame);
  let homeFor: (screen: Size) => Transform = transform;
  let limits: Box = inView(transform(), screen());
  let isHome = true;
  let start = transform();
  const visible = () => inView(transform(), screen());
  let reportedBox = visible();
  let detailBox = reportedBox;
  const rush = watchForRush(() => hasMovedFar(detailBox, visible()) && report());

  function report() {
    reportedBox = visible();
    if (!rush.isOn()) detailBox = reportedBox;
    onView({ box: reportedBox, detailBox, scale: transform().k, screen: screen() });
  }

  const behaviour = zoom<HTMLElement, unknown>()
    .duration(0)
    .clickDistance(CLICK_DISTANCE)
    // Do not pan while something inside is being dragged. It is marked with `data-held`.
    .filter((event) => event.type === 'wheel' || !(event.button || frame.querySelector('[data-held]')))
    .on('start', () => {
      start = transform();
    })
    .on('zoom', ({ transform: { x, y, k }, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
      if (sourceEvent) {
        isHome = false;
        if (sourceEvent.type === 'dblclick') frame.dataset.motion = 'glide';
        else if (k !== start.k) frame.dataset.motion = 'zoom';
        else if (Math.hypot(x - start.x, y - start.y) > CLICK_DISTANCE) frame.dataset.motion = 'pan';
        else if (frame.dataset.motion === 'glide') delete frame.dataset.motion;
      }
      world.style.transform = `translate(${toPixel(x)}px, ${toPixel(y)}px)`;
      drawing.style.transform = `scale(${k})`;
      onTransform(isHome ? null : { x, y, k });
      if (frame.dataset.motion === 'pan') rush.moveTo({ x, y });
      else rush.stop();
      if (hasMovedFar(reportedBox, visible())) report();
    })
    .on('end', () => {
      if (frame.dataset.motion !== 'glide') delete frame.dataset.motion;
      rush.stop();
      report();
    });
  selection.call(behaviour);

  function startMove(motion: 'glide' | 'jump', staysHome = false) {
    isHome = staysHome;
    frame.dataset.motion = motion;
    return selection;
  }
  const moveTo = ({ x, y, k }: Transform, motion: 'glide' | 'jump', staysHome = false) =>
    behaviour.transform(startMove(motion, staysHome), zoomIdentity.translate(x, y).scale(k));

  function bringIntoView(box: Box) {
    const [from, to] = [transform(), reveal(box, screen(), transform())];
    if (Math.hypot(to.x - from.x, to.y - from.y) > 1) moveTo(to, 'glide');
  }

  function refit(motion: 'glide' | 'jump') {
    const home = homeFor(screen());
    const { x, y, width, height } = grow(limits, Math.max(screen().width, screen().height) / 2 / home.k);
    behaviour.scaleExtent([Math.min(scaleToFit(limits, screen()), home.k) * 0.8, 12]).translateExtent([
      [x, y],
      [x + width, y + height],
    ]);
    if (isHome) moveTo(home, motion, true);
    else report();
  }
  const resizing = new ResizeObserver(() => refit(frame.dataset.motion === 'glide' ? 'glide' : 'jump'));
  resizing.observe(frame);

  return {
    /** Sets the extent of the drawing, and the first view. */
    setBounds(bounds: Box, home: (screen: Size) => Transform) {
      const isFirst = homeFor === transform;
      [limits, homeFor] = [bounds, home];
      refit(isFirst ? 'jump' : 'glide');
    },
    restore: (saved: Transform) => moveTo(saved, 'jump'),
    goHome: () => moveTo(homeFor(screen()), 'glide', true),
    showAll: () => moveTo(centreOn(limits, screen()), 'glide'),
    show: (box: Box) => moveTo(centreOn(box, screen()), 'glide'),
    /** Zooms in on a box, if it is too small to see clearly. */
    zoomInOn: (box: Box) =>
      box.height * transform().k < 60 && moveTo(centreOn(grow(box, box.height * 1.5), screen()), 'glide'),
    reveal: bringIntoView,
    /** At home, the `home` function is expected to include the box. */
    revealUnlessHome: (box: Box) => isHome || bringIntoView(box),
    zoomBy: (factor: number) => behaviour.scaleBy(startMove('glide'), factor),
    /** The distances are in screen pixels. */
    panBy: (x: number, y: number, motion: 'glide' | 'jump' = 'glide') =>
      behaviour.translateBy(startMove(motion), -x / transform().k, -y / transform().k),
    /** An element's box in the drawing. The scale is measured, so this is right during a transition too. */
    boxOf(element: Element): Box {
      const [origin, { x, y, width, height }] = [
        drawing.getBoundingClientRect(),
        element.getBoundingClientRect(),
      ];
      const k = origin.width / drawing.offsetWidth;
      return { x: (x - origin.x) / k, y: (y - origin.y) / k, width: width / k, height: height / k };
    },
    unmount() {
      resizing.disconnect();
      rush.stop();
      selection.on('.zoom', null);
    },
  };
}
