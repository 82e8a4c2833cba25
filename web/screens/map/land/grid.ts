// The land is a grid of cells, with the hills above row 0 and the river between columns -1 and 0. Everything
// is placed on the grid and then distorted by `bend`, so lanes curve but still meet.

import type { Box, Point } from '../../../shared/camera/box.ts';

export interface Cell {
  column: number;
  row: number;
}

export const CELL = { width: 680, height: 310 };
/** From the top of a cell to the middle of its lane. */
export const LANE_Y = 272;
export const VALLEY = 170;

export const keyOf = ({ column, row }: Cell) => `${column},${row}`;

export function boxOf({ column, row }: Cell): Box {
  return { x: column * CELL.width + (column < 0 ? -VALLEY : VALLEY) / 2, y: row * CELL.height, ...CELL };
}

export function bend(x: number, y: number): Point {
  return {
    x: x + 16 * Math.sin(y / 130 + 2.4) + 150 * Math.sin(y / 1500) ** 3,
    y: y + 15 * Math.sin(x / 190 + y / 900 + 1.4) + 130 * Math.sin(x / 1900) ** 3,
  };
}

/** The point at an offset from a cell's top left corner, after `bend`. */
export function pointIn(cell: Cell, across: number, down: number): Point {
  const { x, y } = boxOf(cell);
  return bend(x + across, y + down);
}

/** SVG path data for lines from corner to corner, curved by `bend`. */
export function trace(...corners: (readonly [x: number, y: number])[]): string {
  const points = corners.flatMap(([x, y], index) => {
    const [fromX, fromY] = corners[index - 1] ?? [x, y];
    const steps = Math.ceil(Math.hypot(x - fromX, y - fromY) / 40) || 1;
    return Array.from({ length: steps }, (_, step) =>
      bend(fromX + ((x - fromX) * (step + 1)) / steps, fromY + ((y - fromY) * (step + 1)) / steps),
    );
  });
  return pathThrough(points);
}

export const pathThrough = (points: Point[]) =>
  `M${points.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join(' ')}`;

/** A block of cells that is loaded and drawn together. It has under 100, so its streets fit in one page. */
export const DISTRICT = { columns: 8, rows: 12 };

/** The top left cell of the district that the map opens on. */
export const HOME_DISTRICT: Cell = { column: -DISTRICT.columns / 2, row: 0 };

export function cellsOf({ column, row }: Cell): Cell[] {
  return Array.from({ length: DISTRICT.columns * DISTRICT.rows }, (_, index) => ({
    column: column + (index % DISTRICT.columns),
    row: row + Math.floor(index / DISTRICT.columns),
  }));
}

/** The top left cell of each district that may be visible in a box. */
export function districtsIn({ x, y, width, height }: Box): Cell[] {
  const slack = 300;
  const across = (at: number) => Math.floor((at / CELL.width - HOME_DISTRICT.column) / DISTRICT.columns);
  const down = (at: number) => Math.max(0, Math.floor(at / CELL.height / DISTRICT.rows));
  const districts: Cell[] = [];
  for (let j = down(y - slack); j <= down(y + height + slack); j++) {
    for (let i = across(x - slack); i <= across(x + width + slack); i++) {
      districts.push({ column: HOME_DISTRICT.column + i * DISTRICT.columns, row: j * DISTRICT.rows });
    }
  }
  return districts;
}
