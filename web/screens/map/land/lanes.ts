import { boxOf, type Cell, LANE_Y, trace, VALLEY } from './grid.ts';
import type { Plan } from './plan.ts';

/** The top row's lane is the road in and out of the village, so it continues past the farms. */
const hasLane = (plan: Plan, cell: Cell) => cell.row === 0 || (cell.row > 0 && plan.kindOf(cell) !== 'farm');

export const hasBridge = (plan: Plan, cell: Cell) => cell.column === 0 && hasLane(plan, cell);

/** SVG path data for a cell's lane, and for its links across the river and up to the row above. */
export function lanesOf(plan: Plan, cell: Cell): string {
  if (!hasLane(plan, cell)) return '';
  const { column, row } = cell;
  const { x, y, width, height } = boxOf(cell);
  const lane = trace([x - (hasBridge(plan, cell) ? VALLEY : 0), y + LANE_Y], [x + width, y + LANE_Y]);
  const climbs = (column === -1 || (column + row) % 2 === 0) && hasLane(plan, { column, row: row - 1 });
  return climbs ? lane + trace([x, y + LANE_Y], [x, y + LANE_Y - height]) : lane;
}
