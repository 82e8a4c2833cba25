import type { CSSProperties } from 'react';

/** Steps of this many degrees around the colour wheel keep recent hues far apart. */
const GOLDEN_ANGLE = 137.5;
const BLUE = 255;

const hues = new Map<string, number>();

/** Gives an element a fragment's colour, which is the same in the panel and on the page. */
export function tint(name: string): CSSProperties {
  if (!hues.has(name)) hues.set(name, (BLUE + hues.size * GOLDEN_ANGLE) % 360);
  return { '--hue': hues.get(name) } as CSSProperties;
}
