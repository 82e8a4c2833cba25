import {
  type FocusEvent,
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
  startTransition,
  useEffectEvent,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { useLocation } from 'react-router';
import { useMessages } from '../language/language.ts';
import { type Box, grow, type Size, type Transform } from './box.ts';
import { type Camera, mountCamera, type View } from './camera.ts';
import { messages } from './messages.ts';
import './viewport.css';

interface Props {
  label: string;
  /** The extent of the drawing. This and `home`, which gives the first view, must be memoised. */
  bounds: Box;
  home(screen: Size): Transform;
  cameraRef?: RefObject<Camera | null>;
  children(view: View): ReactNode;
}

const STEP = 140;
const ZOOM = 1.6;

const KEYS: Record<string, (camera: Camera) => void> = {
  ArrowLeft: (camera) => camera.panBy(-STEP, 0),
  ArrowRight: (camera) => camera.panBy(STEP, 0),
  ArrowUp: (camera) => camera.panBy(0, -STEP),
  ArrowDown: (camera) => camera.panBy(0, STEP),
  '+': (camera) => camera.zoomBy(ZOOM),
  '=': (camera) => camera.zoomBy(ZOOM),
  '-': (camera) => camera.zoomBy(1 / ZOOM),
  '0': (camera) => camera.goHome(),
};

const BUTTONS = [
  { name: 'zoomIn', icon: 'M12 5v14M5 12h14', press: (camera: Camera) => camera.zoomBy(ZOOM) },
  { name: 'zoomOut', icon: 'M5 12h14', press: (camera: Camera) => camera.zoomBy(1 / ZOOM) },
  {
    name: 'showAll',
    icon: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
    press: (camera: Camera) => camera.showAll(),
  },
  {
    name: 'goHome',
    icon: 'M6 12a6 6 0 1 0 12 0 6 6 0 0 0-12 0M12 2v6M12 16v6M2 12h6M16 12h6',
    press: (camera: Camera) => camera.goHome(),
  },
] as const;

/** The camera's last position for each history entry, so that Back restores it. */
const transforms = new Map<string, Transform | null>();

/** Shows a drawing that can be panned and zoomed by mouse, touch and keyboard. */
export function Viewport({ label, bounds, home, cameraRef, children }: Props) {
  const t = useMessages(messages);
  const { key } = useLocation();
  const hint = useId();
  const frame = useRef<HTMLDivElement>(null);
  const world = useRef<HTMLDivElement>(null);
  const ownRef = useRef<Camera>(null);
  const camera = cameraRef ?? ownRef;
  const transform = useRef(transforms.get(key) ?? null);
  const [view, setView] = useState<View>();

  // Later views render in a transition, so that rendering never blocks a gesture.
  const onView = useEffectEvent((next: View) =>
    view ? startTransition(() => setView(next)) : setView(next),
  );

  useLayoutEffect(() => {
    if (!frame.current || !world.current) return;
    const mounted = mountCamera(frame.current, world.current, {
      onView,
      onTransform: (next) => {
        transform.current = next;
      },
    });
    camera.current = mounted;
    if (transform.current) mounted.restore(transform.current);
    return mounted.unmount;
  }, [camera]);
  useLayoutEffect(() => camera.current?.setBounds(bounds, home), [camera, bounds, home]);
  useLayoutEffect(() => () => void transforms.set(key, transform.current), [key]);

  function onKeyDown(event: KeyboardEvent) {
    const act = KEYS[event.key];
    if (!act || !camera.current || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    // A focused link may be unmounted when it leaves the view, so move the focus to the frame first.
    frame.current?.focus();
    act(camera.current);
  }

  function onFocus({ target }: FocusEvent) {
    if (target === frame.current || !target.matches(':focus-visible') || !camera.current) return;
    const box = camera.current.boxOf(target);
    camera.current.reveal(grow(box, Math.min(box.width, box.height) / 8));
  }

  return (
    <div className="viewport">
      {/* biome-ignore lint/a11y/useSemanticElements: a fieldset is for forms */}
      <div
        ref={frame}
        className="viewport-frame"
        role="group"
        aria-label={label}
        aria-describedby={hint}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the arrow keys, as a scrolling box does
        tabIndex={0}
        onKeyDown={onKeyDown}
        onFocus={onFocus}
        onDragStart={(event) => event.preventDefault()}
      >
        <div ref={world} className="viewport-world">
          {view && children(view)}
        </div>
      </div>
      <p id={hint} className="viewport-hint card">
        {t.keys}
      </p>
      <div className="viewport-buttons card">
        {BUTTONS.map(({ name, icon, press }) => (
          <button
            key={name}
            type="button"
            className="button quiet round"
            title={t[name]}
            aria-label={t[name]}
            onClick={() => camera.current && press(camera.current)}
          >
            <svg className="icon" viewBox="0 0 24 24" aria-hidden="true">
              <path d={icon} />
            </svg>
          </button>
        ))}
      </div>
    </div>
  );
}
