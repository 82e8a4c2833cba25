// SVG path data for things that are drawn many times. All of a cell's trees, or sheep, share a few <path>
// elements, because many elements cost far more than long ones.

import type { Site } from '../land/sites.ts';

/**
 * Repeats a shape at each site. The shape must be relative and have no arcs, since every number in it is
 * scaled.
 */
export function stamp(shape: string, sites: readonly Site[]): string {
  const sized = new Map<number, string>();
  return sites
    .map(({ x, y, scale }) => {
      if (!sized.has(scale))
        sized.set(
          scale,
          shape.replace(/-?[\d.]+/g, (n) => ` ${+(Number(n) * scale).toFixed(1)}`),
        );
      return `M${x.toFixed(1)} ${y.toFixed(1)}${sized.get(scale)}`;
    })
    .join('');
}

export const OAK = {
  shadow: 'm-26 0c0-9 58-9 58 0s-58 9-58 0z',
  trunk: 'm-5 1l2-30h6l2 30z',
  crown:
    'm-22-20c-17-2-19-24-6-31c-3-16 9-26 20-23c10-11 29-4 30 10c15 3 19 20 11 28c2 13-10 20-20 16c-10 6-26 6-35 0z',
  light: 'm-25-40c-6-6-2-11 2-12c-2-12 7-20 17-16c8-8 20-4 22 5c-4 16-24 28-41 23z',
};

export const FIR = {
  crown: 'm-24-10l14-24h-8l12-22h-6l12-28l12 28h-6l12 22h-8l14 24q-24 8-48 0z',
  light: 'm-24-10l14-24h-8l12-22h-6l12-28v78q-12 0-24-4z',
};

export const SHEEP = {
  fleece: 'm-11-5c-7-1-7-10-1-11c1-6 8-6 11-4c4-3 10-1 11 3c7 1 6 11 0 12c-3 3-7 2-10 1c-4 2-8 2-11-1z',
  legs: 'm-9-6h3v8h-3zm13 0h3v8h-3z',
  head: 'm7-19l4 1c6-3 10 4 9 8c-2 4-8 1-9-4z',
};

export const TUFT = 'm-5-6l3 6m2-9v9m5-6l-3 6';

export const SKETCH = {
  walls: 'm-56-156h112v50h-112z',
  roof: 'm-63-154l11-36h84v-13h14v13h6l11 36z',
  windows: 'm-38-142h18v18h-18zm58 0h18v18h-18z',
};

/** A person who is too small for a face. */
export const FIGURE = {
  coat: 'm-15 26c0-34 30-34 30 0z',
  head: 'm-11-8c0-15 22-15 22 0s-22 15-22 0z',
};
