import { bend, CELL, type Cell, DISTRICT, LANE_Y, pathThrough } from '../land/grid.ts';

const SOURCE = -112;

/**
 * A point across the river, from -1 at the left bank to 1 at the right. The river is narrow at its source.
 */
function across(y: number, side: number) {
  const width =
    Math.min(38, 1.5 + (y - SOURCE) * 0.15) + 3 * Math.sin(y / 47) * Math.min(1, (y - SOURCE) / 200);
  return bend(20 * Math.sin(((y - LANE_Y) / CELL.height) * 2 * Math.PI) + side * width, y);
}

/** The part of the river in the district that starts at `row`. */
export function River({ row }: { row: number }) {
  const [top, bottom] = [row === 0 ? SOURCE : row * CELL.height - 10, (row + DISTRICT.rows) * CELL.height];
  const ys = Array.from({ length: Math.ceil((bottom - top) / 10) + 1 }, (_, step) => top + step * 10);
  const [left, right] = [ys.map((y) => across(y, -1)), ys.map((y) => across(y, 1))];
  const ripples = ys
    .filter((y, step) => y > 0 && step % 5 === 0)
    .map((y) => `${pathThrough([across(y, Math.sin(y) * 0.5 - 0.25)])}q4 4 8 0q4 4 8 0`);
  return (
    <>
      <path className="bank" d={pathThrough(left) + pathThrough(right)} />
      <path fill="var(--pond)" d={pathThrough([...left, ...right.toReversed()])} />
      <path className="ripples" d={ripples.join('')} />
    </>
  );
}

export function Bridge({ cell }: { cell: Cell }) {
  const { x, y } = bend(0, cell.row * CELL.height + LANE_Y);
  return (
    <g transform={`translate(${x} ${y})`}>
      <path fill="var(--shade)" d="M-36 44c0-38 72-38 72 0q-36 10-72 0z" />
      <path fill="var(--track)" d="M-70-16q70-24 140 0v30q-70-20-140 0z" />
      <path
        fill="var(--stone)"
        d="M-70-14q70-22 140 0v-10q-70-26-140 0zM-72 14q72-24 144 0v22l-38 8c-8-32-60-32-68 0l-38-8z"
      />
      <path className="voussoirs" d="M-38 42c8-36 68-36 76 0" />
      <path className="coping" d="M-70-24q70-26 140 0M-72 14q72-24 144 0" />
    </g>
  );
}
