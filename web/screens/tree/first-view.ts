import { type Box, centreOn, type Pose, type Size, scaleToFit } from '../../shared/camera/box.ts';

const [LEGIBLE, LARGEST] = [0.65, 1.3];

/** All of the tree if its names can then be read; or else as much as will fit around the root. */
export function firstView(bounds: Box, root: Box, screen: Size): Pose {
  const k = Math.max(LEGIBLE, Math.min(scaleToFit(bounds, screen), LARGEST));
  const [whole, close] = [centreOn(bounds, screen, k), centreOn(root, screen, k)];
  // Slide from the middle of the tree towards the root, but not so far as to show blank paper.
  const slide = (from: number, to: number, spare: number) =>
    Math.max(from - spare, Math.min(from + spare, to));
  return {
    x: slide(whole.x, close.x, Math.max(0, bounds.width * k - screen.width) / 2),
    y: slide(whole.y, close.y, Math.max(0, bounds.height * k - screen.height) / 2),
    k,
  };
}
