import { type Box, centreOn, type Size, scaleToFit, type Transform } from '../../shared/camera/box.ts';

const [LEGIBLE, LARGEST] = [0.65, 1.3];

/** The whole tree, if its names are readable at that size. Otherwise, as much as fits around the root. */
export function firstView(bounds: Box, root: Box, screen: Size): Transform {
  const k = Math.max(LEGIBLE, Math.min(scaleToFit(bounds, screen), LARGEST));
  const [whole, close] = [centreOn(bounds, screen, k), centreOn(root, screen, k)];
  // Pan from the middle of the tree towards the root, but not past the edge of the tree.
  const slide = (from: number, to: number, spare: number) =>
    Math.max(from - spare, Math.min(from + spare, to));
  return {
    x: slide(whole.x, close.x, Math.max(0, bounds.width * k - screen.width) / 2),
    y: slide(whole.y, close.y, Math.max(0, bounds.height * k - screen.height) / 2),
    k,
  };
}
