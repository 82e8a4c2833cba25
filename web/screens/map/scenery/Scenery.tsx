import { memo } from 'react';
import { type Cell, cellsOf, DISTRICT, HOME_DISTRICT, keyOf } from '../land/grid.ts';
import { hasBridge, lanesOf } from '../land/lanes.ts';
import type { Plan } from '../land/plan.ts';
import { ChapelGreen } from './ChapelGreen.tsx';
import { Farm } from './Farm.tsx';
import { Horizon } from './Horizon.tsx';
import { Overview } from './Overview.tsx';
import { Bridge, River } from './River.tsx';
import './scenery.css';

interface GroundProps extends Cell {
  plan: Plan;
  isFar: boolean;
}

const Ground = memo(function Ground({ plan, isFar, ...district }: GroundProps) {
  const cells = cellsOf(district);
  // One path for each row, because the browser skips a path that is wholly out of view.
  const lanes = Array.from({ length: DISTRICT.rows }, (_, row) =>
    cells
      .slice(row * DISTRICT.columns, (row + 1) * DISTRICT.columns)
      .map((cell) => lanesOf(plan, cell))
      .join(''),
  ).filter(Boolean);
  return (
    <>
      {district.column === HOME_DISTRICT.column && <River row={district.row} />}
      {!isFar && lanes.map((lane) => <path key={lane} className="verge" d={lane} />)}
      {lanes.map((lane) => (
        <path key={lane} className="lane" d={lane} />
      ))}
      {cells.map((cell) => {
        const kind = plan.kindOf(cell);
        if (kind === 'chapel') return <ChapelGreen key={keyOf(cell)} cell={cell} />;
        return kind !== 'street' && !isFar && <Farm key={keyOf(cell)} cell={cell} />;
      })}
      {isFar && <Overview plan={plan} cells={cells} />}
      {cells.map((cell) => hasBridge(plan, cell) && <Bridge key={keyOf(cell)} cell={cell} />)}
    </>
  );
});

/** The scenery that needs no data: sky, hills, river, lanes and farms. */
export function Scenery({ plan, districts, isFar }: { plan: Plan; districts: Cell[]; isFar: boolean }) {
  const columns = districts.filter(({ row }) => row === 0).map(({ column }) => column);
  return (
    // biome-ignore lint/a11y/noAriaHiddenOnFocusable: a group of shapes takes no focus
    <g className="scenery" aria-hidden="true">
      <linearGradient id="sky" gradientUnits="userSpaceOnUse" x2="0" y1="-340" y2="-110">
        <stop stopColor="var(--zenith)" />
        <stop stopColor="var(--haze)" offset="1" />
      </linearGradient>
      {columns.length > 0 && <path fill="url(#sky)" d="M-200000 200v-200000h400000v200000z" />}
      {columns.includes(HOME_DISTRICT.column) && <circle className="sun" cx="150" cy="-200" r="30" />}
      {columns.map((column) => (
        <Horizon key={column} column={column} />
      ))}
      {districts.map((district) => (
        <Ground key={keyOf(district)} plan={plan} isFar={isFar} {...district} />
      ))}
    </g>
  );
}
