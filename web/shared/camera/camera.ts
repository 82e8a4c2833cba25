import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity, zoomTransform } from 'd3-zoom';
import { type Box, centreOn, grow, inView, type Pose, reveal, type Size, scaleToFit } from './box.ts';

export interface View {
  box: Box;
  scale: number;
  screen: Size;
}

interface Listeners {
  /** Called now and then while the camera moves, and once when it stops. */
  onView(view: View): void;
  /** Null while the camera is at home, where it follows the size of the window. */
  onPose(pose: Pose | null): void;
}

export type Camera = ReturnType<typeof mountCamera>;

/** Drawing again costs far more than sliding what is drawn, so a gesture must go some way before it does. */
function hasStrayed(from: View, to: View): boolean {
  const shift = Math.max(
    Math.abs(to.box.x - from.box.x) / to.box.width,
    Math.abs(to.box.y - from.box.y) / to.box.height,
  );
  return shift > 0.35 || Math.abs(Math.log(to.scale / from.scale)) > 0.4;
}

/**
 * Pans and zooms `world` inside `frame`. Each step only sets a CSS transform, which the browser can show
 * without painting. React hears of it now and then, to draw what has come into view.
 */
export function mountCamera(frame: HTMLElement, world: HTMLElement, { onView, onPose }: Listeners) {
  const selection = select(frame);
  const screen = () => ({ width: frame.clientWidth || 1, height: frame.clientHeight || 1 });
  const pose = () => zoomTransform(frame);
  let homeFor: (screen: Size) => Pose = pose;
  let limits: Box = inView(pose(), screen());
  let isHome = true;
  const view = (): View => ({ box: inView(pose(), screen()), scale: pose().k, screen: screen() });
  let reported = view();

  function report() {
    reported = view();
    onView(reported);
  }

  const behaviour = zoom<HTMLElement, unknown>()
    .duration(0)
    .clickDistance(5)
    // Something that is being dragged for its own sake says so by taking the pointer first.
    .filter((event) => event.type === 'wheel' || !(event.button || frame.querySelector('[data-held]')))
    .on('zoom', ({ transform: { x, y, k }, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
      if (sourceEvent) {
        isHome = false;
        frame.dataset.motion = sourceEvent.type === 'dblclick' ? 'glide' : 'gesture';
      }
      world.style.transform = `translate(${x}px, ${y}px) scale(${k})`;
      onPose(isHome ? null : { x, y, k });
      if (hasStrayed(reported, view())) report();
    })
    .on('end', () => {
      if (frame.dataset.motion === 'gesture') delete frame.dataset.motion;
      report();
    });
  selection.call(behaviour);

  function steer(motion: 'glide' | 'jump', staysHome = false) {
    isHome = staysHome;
    frame.dataset.motion = motion;
    return selection;
  }
  const moveTo = ({ x, y, k }: Pose, motion: 'glide' | 'jump', staysHome = false) =>
    behaviour.transform(steer(motion, staysHome), zoomIdentity.translate(x, y).scale(k));

  function bringIntoView(box: Box) {
    const [from, to] = [pose(), reveal(box, screen(), pose())];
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
    /** Says how far the drawing reaches, and where the camera rests until someone moves it. */
    survey(bounds: Box, home: (screen: Size) => Pose) {
      const isFirst = homeFor === pose;
      [limits, homeFor] = [bounds, home];
      refit(isFirst ? 'jump' : 'glide');
    },
    restore: (saved: Pose) => moveTo(saved, 'jump'),
    goHome: () => moveTo(homeFor(screen()), 'glide', true),
    showAll: () => moveTo(centreOn(limits, screen()), 'glide'),
    show: (box: Box) => moveTo(centreOn(box, screen()), 'glide'),
    /** Zooms in on something, if it is too small to make out. */
    closeIn: (box: Box) =>
      box.height * pose().k < 60 && moveTo(centreOn(grow(box, box.height * 1.5), screen()), 'glide'),
    reveal: bringIntoView,
    /** The same, unless the camera is at home, which is then expected to see to it. */
    suggest: (box: Box) => isHome || bringIntoView(box),
    zoomBy: (factor: number) => behaviour.scaleBy(steer('glide'), factor),
    /** By so many pixels of the screen. */
    panBy: (x: number, y: number, motion: 'glide' | 'jump' = 'glide') =>
      behaviour.translateBy(steer(motion), -x / pose().k, -y / pose().k),
    /** Where an element is in the drawing. `world` is a known size, so this holds even in mid-glide. */
    boxOf(element: Element): Box {
      const [origin, { x, y, width, height }] = [
        world.getBoundingClientRect(),
        element.getBoundingClientRect(),
      ];
      const k = origin.width / world.offsetWidth;
      return { x: (x - origin.x) / k, y: (y - origin.y) / k, width: width / k, height: height / k };
    },
    unmount() {
      resizing.disconnect();
      selection.on('.zoom', null);
    },
  };
}
