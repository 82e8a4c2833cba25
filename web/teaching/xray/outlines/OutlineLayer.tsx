import { useStore } from '@nanostores/react';
import { type MouseEvent, useEffect, useState } from 'react';
import { type Box, overlaps } from '../../../shared/camera/box.ts';
import { choice, isPicking, pointedAt, showFragment } from '../state.ts';
import { tint } from './hue.ts';
import { placesFor } from './labels.ts';
import { scene } from './watch.ts';
import './outlines.css';

const at = ({ x, y, width, height }: Box) => ({ left: x, top: y, width, height });

/** The smallest outline under the pointer. Of two with the same size, the inner one. */
function partUnder({ clientX: x, clientY: y }: Pick<MouseEvent, 'clientX' | 'clientY'>) {
  return scene
    .get()
    ?.outlines.filter(({ box }) => overlaps(box, { x, y, width: 1, height: 1 }))
    .sort((a, b) => b.box.width * b.box.height - a.box.width * a.box.height)
    .at(-1)?.part;
}

/** Covers the page, and lets clicks through except on labels. Keyboard users choose from the panel. */
export function OutlineLayer() {
  const seen = useStore(scene);
  const chosen = useStore(choice)?.key;
  const pointed = useStore(pointedAt);
  const isPickingNow = useStore(isPicking);
  const [hovered, setHovered] = useState<string>();

  useEffect(() => {
    const follow = (event: PointerEvent) =>
      setHovered(
        (event.target as Element).closest?.('.xray-panel, .xray-label') || event.pointerType === 'touch'
          ? undefined
          : partUnder(event)?.key,
      );
    addEventListener('pointermove', follow);
    return () => removeEventListener('pointermove', follow);
  }, []);

  function pick(event: MouseEvent) {
    const part = partUnder(event);
    if (part) showFragment(part);
  }

  if (!seen) return null;
  const { stage, outlines, labels } = seen;
  const lit = new Set([...pointed, hovered]);

  return (
    <div
      className="xray-layer"
      aria-hidden="true"
      data-picking={isPickingNow || undefined}
      onClick={isPickingNow ? pick : undefined}
    >
      {outlines.map(({ part: { key, name, isQuery }, box }) => (
        <div
          key={key}
          className="xray-outline xray-tinted"
          data-name={name}
          data-query={isQuery || undefined}
          data-small={Math.min(box.width, box.height) < 48 || undefined}
          data-chosen={key === chosen || undefined}
          data-lit={lit.has(key) || undefined}
          style={{ ...at(box), ...tint(name) }}
        />
      ))}
      {outlines.map(({ part, box }) => {
        const { key, name } = part;
        const isPassing = !labels.has(key) && (key === chosen || key === hovered);
        const place = isPassing ? placesFor({ key, name, box }, stage)[0] : labels.get(key);
        return (
          place && (
            <button
              key={key}
              type="button"
              tabIndex={-1}
              className="xray-label xray-tinted"
              data-passing={isPassing || undefined}
              style={{ ...at(place), ...tint(name) }}
              onPointerEnter={() => pointedAt.set([key])}
              onPointerLeave={() => pointedAt.set([])}
              // Do not take the focus, because this layer is hidden from screen readers.
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => showFragment(part)}
            >
              {name}
            </button>
          )
        );
      })}
    </div>
  );
}
