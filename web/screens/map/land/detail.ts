import {
  around,
  type Box,
  centreOn,
  grow,
  overlaps,
  type Size,
  scaleToFit,
  type Transform,
} from '../../../shared/camera/box.ts';
import type { View } from '../../../shared/camera/camera.ts';
import { boxOf, CELL, type Cell, pointIn } from './grid.ts';
import { FIRST_SITES, type Plan } from './plan.ts';
import { SITES_PER_LANE } from './sites.ts';

/** How much of a street is drawn. 'cottages' and 'faces' need its houses to be loaded. */
export type Detail = 'roofs' | 'cottages' | 'faces';

/** Below this zoom, houses would be too small to see, so streets are not loaded. */
export const FAR = 0.16;

/** The scale of the houses in a short street. */
export const LARGE = 0.5;

const SKY = 250;
/** Room under the last lane, for the notice of a past year. */
const FOOT = 60;

/** The server gives the households of at most 1,000 sites at once. */
const MOST_LANES = 1000 / SITES_PER_LANE;

/** A larger screen shows more houses, so it needs a closer zoom before few enough are in view. */
const fewAt = (screen: Size) => Math.sqrt(screen.width * screen.height) / 2300;

/** The zoom for faces, which must also be large enough to see. */
const enoughFor = (screen: Size) => Math.max(0.36, fewAt(screen));

export const nearBox = (box: Box, zoom: number) => grow(box, 40 / zoom);

export const isIn = (box: Box, cell: Cell) => overlaps(box, { ...boxOf(cell), ...pointIn(cell, 0, 0) });

export function detailAt(
  zoom: number,
  houseScale: number,
  screen: Size,
  { isNear, isFirst }: { isNear: boolean; isFirst: boolean },
): Detail {
  // A street of large houses has few of them, so if it comes with the first query, faces are cheap at any zoom.
  if (isFirst && houseScale >= LARGE) return 'faces';
  if (!isNear) return 'roofs';
  const size = zoom * houseScale;
  if (size >= enoughFor(screen)) return 'faces';
  const few = fewAt(screen);
  return (isFirst ? size > 0.08 : zoom >= few && size >= few * 0.45) ? 'cottages' : 'roofs';
}

/** The lanes of presumed households to draw, and how. A few are always drawn in full. */
export function lanesInView(plan: Plan, view: View) {
  const isEverything = plan.lanes.length * SITES_PER_LANE <= FIRST_SITES.length;
  const near = nearBox(view.box, view.scale);
  const lanes = plan.lanes.flatMap((cell, lane) => (isEverything || isIn(near, cell) ? lane : []));
  const closeness = isEverything ? 1 : view.scale / enoughFor(view.screen);
  const detail: Detail = closeness >= 1 ? 'faces' : closeness >= 0.7 ? 'cottages' : 'roofs';
  return { lanes: lanes.slice(0, MOST_LANES), detail, isEverything };
}

const withSky = (box: Box, sky = SKY): Box => ({ ...box, y: box.y - sky, height: box.height + sky });

export const boundsOf = (plan: Plan) => grow(withSky(plan.bounds), 60);

/** The first view: the streets by the bridge, with the hills above, or else the `wanted` box. */
export function firstView(plan: Plan, screen: Size, wanted?: Box | null): Transform {
  const centre = withSky(plan.centre);
  // Zoom to the wanted box if it is outside the centre, or if its houses are small.
  if (wanted && (scaleToFit(around([centre, wanted]), centre) < 0.9 || wanted.height < CELL.height * 0.7)) {
    return centreOn(grow(wanted, Math.min(wanted.width, wanted.height) * 0.3), screen);
  }
  // On a phone, show less sky when the family panel takes up the bottom of the screen.
  const onPhone = withSky({ ...plan.centre, height: plan.centre.height + FOOT }, wanted ? 70 : SKY - FOOT);
  const box = screen.width >= 640 ? grow(centre, 22) : onPhone;
  // Most of any spare height goes to the land, not the sky.
  const transform = centreOn(box, screen);
  return { ...transform, y: transform.y - (screen.height - box.height * transform.k) * 0.2 };
}
