import { around, type Box } from '../../../shared/camera/box.ts';
import { seededRandom } from '../../../shared/ui/random.ts';
import { boxOf, CELL, type Cell, cellsOf, HOME_DISTRICT, keyOf } from './grid.ts';
import { SITES_PER_LANE } from './sites.ts';

export type Kind = 'street' | 'chapel' | 'common' | 'farm';

/** Which plot is in which cell. It does not depend on the number of plots, so a street never moves. */
export interface Plan {
  cellOf(plot: number): Cell;
  plotsIn(district: Cell): number[];
  /** Presumed households stand on lanes, which take the cells around the streets. */
  lanes: Cell[];
  cellOfLane(lane: number): Cell;
  kindOf(cell: Cell): Kind;
  /** The box around all built cells. */
  bounds: Box;
  /** The box around the cells that the map opens on. */
  centre: Box;
}

export const CHAPEL: Cell = { column: 0, row: 0 };

/** The plots whose houses come with the map's first query. */
export const FIRST_PLOTS = [0, 1, 2, 3, 4];

/** The sites whose presumed households come with it. */
export const FIRST_SITES = Array.from({ length: 12 * SITES_PER_LANE }, (_, site) => site);

const RING = 600;

const distanceOf = ({ column, row }: Cell) =>
  Math.hypot((column + 0.5) * CELL.width * 0.8, (row + 0.5) * CELL.height);

function kindIfBuilt(cell: Cell): Kind {
  if (keyOf(cell) === keyOf(CHAPEL)) return 'chapel';
  if (distanceOf(cell) < 1200) return 'street';
  const chance = seededRandom(keyOf(cell)).next();
  return chance < 0.015 ? 'chapel' : chance < 0.11 ? 'common' : 'street';
}

/** The built cells, nearest to the bridge first. A few are commons or chapels, not streets. */
function cellsFor(plotCount: number): Cell[] {
  const reach = Math.ceil(Math.sqrt(plotCount)) + 3;
  const cells = Array.from({ length: 4 * reach * reach }, (_, index) => ({
    column: (index % (2 * reach)) - reach,
    row: Math.floor(index / (2 * reach)),
  }));
  cells.sort((a, b) => distanceOf(a) - distanceOf(b) || a.column - b.column);
  let plots = 0;
  return cells.filter((cell) => plots < plotCount && (kindIfBuilt(cell) !== 'street' || ++plots));
}

/** In half rings around the bridge, there and back, so that each cell is near the one before. */
function windingOutwards(cells: Cell[]): Cell[] {
  const placed = cells.map((cell) => {
    const ring = Math.floor(distanceOf(cell) / RING);
    const angle = Math.atan2(cell.column + 0.5, cell.row + 0.5);
    return { cell, ring, along: ring % 2 ? -angle : angle };
  });
  return placed.sort((a, b) => a.ring - b.ring || a.along - b.along).map(({ cell }) => cell);
}

/** On an upright phone the third and fourth plots are swapped, so that three streets make one column. */
export function planFor(plotCount: number, isUpright = false, siteCount = 0): Plan {
  const used = plotCount + Math.ceil(siteCount / SITES_PER_LANE);
  const built = cellsFor(Math.max(used, 4));
  const everyPlot = built.filter((cell) => kindIfBuilt(cell) === 'street');
  if (isUpright) everyPlot.splice(2, 2, ...everyPlot.slice(2, 4).reverse());
  const cells = everyPlot.slice(0, plotCount);
  const lanes = windingOutwards(everyPlot.slice(plotCount, used));
  const plots = new Map(cells.map((cell, plot) => [keyOf(cell), plot]));
  const kinds = new Map(built.map((cell) => [keyOf(cell), kindIfBuilt(cell)]));
  for (const cell of everyPlot.slice(used)) kinds.delete(keyOf(cell));

  // Any lane may be empty in some years, so a few lanes are all shown.
  const isSmall = lanes.length > 0 && used <= 9 && !isUpright;
  const first = everyPlot.slice(0, isSmall ? used : Math.min(used, 3));
  const centre = isUpright && used > 0 ? first : [{ column: -1, row: 0 }, CHAPEL, ...first];

  return {
    centre: around(centre.map(boxOf)),
    cellOf: (plot) => cells[plot] ?? CHAPEL,
    plotsIn: (district) => cellsOf(district).flatMap((cell) => plots.get(keyOf(cell)) ?? []),
    lanes,
    cellOfLane: (lane) => lanes[lane] ?? CHAPEL,
    kindOf: (cell) => kinds.get(keyOf(cell)) ?? 'farm',
    bounds: around([CHAPEL, { column: -1, row: 1 }, ...cells, ...lanes].map(boxOf)),
  };
}

/**
 * Every plot that the home district can hold. It is the same for all villages, so the first query can use it.
 */
export const homePlots = () => planFor(400).plotsIn(HOME_DISTRICT);
