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
import { IconButton } from '../ui/IconButton.tsx';
import { type Box, grow, type Size, type Transform } from './box.ts';
import { type Camera, mountCamera, type View } from './camera.ts';
import { useMessages } from './messages.ts';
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

/** The camera's last position for each history entry, so that Back restores it. */
const transforms = new Map<string, Transform | null>();

/** Shows a drawing that can be panned and zoomed by mouse, touch and keyboard. */
export function Viewport({ label, bounds, home, cameraRef, children }: Props) {
  const t = useMessages();
  const { key } = useLocation();
  const hint = useId();
  const frame = useRef<HTMLDivElement>(null);
  const world = useRef<HTMLDivElement>(null);
  const drawing = useRef<HTMLDivElement>(null);
  const ownRef = useRef<Camera>(null);
  const camera = cameraRef ?? ownRef;
  const transform = useRef(transforms.get(key) ?? null);
  const [view, setView] = useState<View>();

  // Later views render in a transition, so that rendering never blocks a gesture.
  const onView = useEffectEvent((next: View) =>
    view ? startTransition(() => setView(next)) : setView(next),
  );

  useLayoutEffect(() => {
    if (!frame.current || !world.current || !drawing.current) return;
    const elements = { frame: frame.current, world: world.current, drawing: drawing.current };
    const mounted = mountCamera(elements, {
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
          <div ref={drawing} className="viewport-drawing">
            {view && children(view)}
          </div>
        </div>
      </div>
      <p id={hint} className="viewport-hint card">
        {t.keys}
      </p>
      <div className="viewport-buttons card">
        <IconButton icon="add" label={t.zoomIn} onClick={() => camera.current?.zoomBy(ZOOM)} />
        <IconButton icon="minus" label={t.zoomOut} onClick={() => camera.current?.zoomBy(1 / ZOOM)} />
        <IconButton icon="expand" label={t.showAll} onClick={() => camera.current?.showAll()} />
        <IconButton icon="target" label={t.goHome} onClick={() => camera.current?.goHome()} />
      </div>
    </div>
  );
}
