import type { Box, Point } from '../../../shared/camera/box.ts';
import { boxOf, CELL, type Cell, LANE_Y, pointIn, trace } from './grid.ts';

/** A house with its garden, at full size. Its gate is at the middle of the bottom edge. */
export const SITE = { width: 155, height: 245 };

const MARGIN = 30;
const FRONTAGE = CELL.width - 2 * MARGIN;
const GATE_Y = LANE_Y - 18;
const DEPTH = 268;

/** Where a house's gate is, and how large the house is drawn. */
export interface Site extends Point {
  scale: number;
}

/** A street always fits its cell. A long one is split into rows (terraces) of smaller houses. */
export function terracesFor(houseCount: number) {
  const scaleWith = (terraces: number) =>
    Math.min(1 / terraces, FRONTAGE / SITE.width / Math.ceil(houseCount / terraces));
  let terraces = 1;
  for (let more = 2; 1 / more > scaleWith(terraces); more++) {
    if (scaleWith(more) > scaleWith(terraces)) terraces = more;
  }
  const perTerrace = Math.ceil(houseCount / terraces) || 1;
  return { terraces, perTerrace, scale: scaleWith(terraces), spacing: FRONTAGE / perTerrace };
}

const gateY = (terrace: number, terraces: number) => GATE_Y - ((terraces - 1 - terrace) * DEPTH) / terraces;

/** The site of a street's nth house, in reading order. */
export function siteOf(cell: Cell, houseCount: number, index: number): Site {
  const { terraces, perTerrace, scale, spacing } = terracesFor(houseCount);
  const across = MARGIN + ((index % perTerrace) + 0.5) * spacing;
  return { ...pointIn(cell, across, gateY(Math.floor(index / perTerrace), terraces)), scale };
}

// The server puts each presumed household on a numbered site, with kin on neighbouring numbers.

export const SITES_PER_LANE = 4;

export const laneOf = (site: number) => Math.floor(site / SITES_PER_LANE);

export const sitesOn = (lane: number) =>
  Array.from({ length: SITES_PER_LANE }, (_, index) => lane * SITES_PER_LANE + index);

export const presumedSiteOf = (cell: Cell, site: number) =>
  siteOf(cell, SITES_PER_LANE, site % SITES_PER_LANE);

export function boxOfSite({ x, y, scale }: Site): Box {
  const [width, height] = [SITE.width * scale, SITE.height * scale];
  return { x: x - width / 2, y: y - height, width, height };
}

/** SVG path data for the back lanes, which lead from the main lane to the upper terraces. */
export function backLanes(cell: Cell, houseCount: number): string {
  const { terraces, scale } = terracesFor(houseCount);
  const { x, y, width } = boxOf(cell);
  return Array.from({ length: terraces - 1 }, (_, terrace) => {
    const laneY = y + gateY(terrace, terraces) + 14 * scale;
    return trace([x + width - MARGIN, laneY], [x, laneY], [x, y + LANE_Y]);
  }).join('');
}
