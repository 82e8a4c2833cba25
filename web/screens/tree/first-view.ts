import { type Box, centreOn, grow, type Size, scaleToFit, type Transform } from '../../shared/camera/box.ts';
import type { TreeLayout } from './layout.ts';

const [SMALLEST, LEGIBLE, LARGEST] = [0.4, 0.65, 1.3];

/**
 * The whole tree, if its names are readable at that size. Otherwise, as much as fits around the root and
 * their children, a little smaller if that shows them all.
 */
export function firstView(bounds: Box, { root, withChildren }: TreeLayout, screen: Size): Transform {
  const familyScale = scaleToFit(grow(withChildren, 12), screen);
  const isTooLarge = familyScale < SMALLEST;
  const least = isTooLarge ? LEGIBLE : Math.min(familyScale, LEGIBLE);
  const k = Math.max(least, Math.min(scaleToFit(bounds, screen), LARGEST));
  const focus = isTooLarge ? { ...root, height: 2 * root.height } : withChildren;
  const [whole, close] = [centreOn(bounds, screen, k), centreOn(focus, screen, k)];
  // Pan from the middle of the tree towards the root, but not past the edge of the tree.
  const slide = (from: number, to: number, spare: number) =>
    Math.max(from - spare, Math.min(from + spare, to));
  return {
    x: slide(whole.x, close.x, Math.max(0, bounds.width * k - screen.width) / 2),
    y: slide(whole.y, close.y, Math.max(0, bounds.height * k - screen.height) / 2),
    k,
  };
}
