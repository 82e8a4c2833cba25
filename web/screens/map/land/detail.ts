import {
  around,
  type Box,
  centreOn,
  grow,
  type Pose,
  type Size,
  scaleToFit,
} from '../../../shared/camera/box.ts';
import { CELL } from './grid.ts';
import type { Plan } from './plan.ts';

/** How much of a street is drawn. From `cottages` up, its houses have to be loaded. */
export type Detail = 'roofs' | 'cottages' | 'faces';

/** Below this zoom, houses would be specks, and streets are not loaded at all. */
export const FAR = 0.16;

const SKY = 250;

/** A larger screen holds more houses, so they have to be larger before they are all drawn in full. */
export function detailAt(
  zoom: number,
  houseScale: number,
  screen: Size,
  { isNear, isLoaded }: { isNear: boolean; isLoaded: boolean },
): Detail {
  const enough = Math.max(0.36, Math.sqrt(screen.width * screen.height) / 2300);

  // Large houses come few to a street, so those that are here anyway can always show their people.
  if (isLoaded && houseScale >= 0.5) return 'faces';
  if (!isNear) return 'roofs';
  const size = zoom * houseScale;
  if (size >= enough) return 'faces';
  return (isLoaded ? size > 0.08 : zoom >= enough && size >= enough * 0.45) ? 'cottages' : 'roofs';
}

const withSky = (box: Box, sky = SKY): Box => ({ ...box, y: box.y - sky, height: box.height + sky });

export const boundsOf = (plan: Plan) => grow(withSky(plan.bounds), 60);

/** The first view: the streets by the bridge under their hills, unless something elsewhere is wanted. */
export function firstView(plan: Plan, screen: Size, wanted?: Box | null): Pose {
  const heart = withSky(plan.heart);
  // Small houses need a closer look, even at the heart of the village.
  if (wanted && (scaleToFit(around([heart, wanted]), heart) < 0.9 || wanted.height < CELL.height * 0.7)) {
    return centreOn(grow(wanted, Math.min(wanted.width, wanted.height) * 0.3), screen);
  }
  // A phone has little room for the sky once someone's family takes up the foot of the screen.
  const box = screen.width >= 640 ? grow(heart, 22) : wanted ? withSky(plan.heart, 70) : heart;
  // Any height to spare goes mostly to the land, not to the sky.
  const pose = centreOn(box, screen);
  return { ...pose, y: pose.y - (screen.height - box.height * pose.k) * 0.2 };
}
