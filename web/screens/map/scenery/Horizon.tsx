import { memo } from 'react';
import { seededRandom } from '../../../shared/ui/random.ts';
import { bend, CELL, DISTRICT, pathThrough } from '../land/grid.ts';
import { Flock } from './Flock.tsx';
import { stamp } from './shapes.ts';
import { Trees } from './Trees.tsx';

const WIDTH = DISTRICT.columns * CELL.width;
const CLOUD = 'm-60 0c-12-14 6-28 20-21c4-22 38-26 48-7c14-10 34-2 33 12c18-2 26 10 19 16z';
const STAR = 'm0-4l1 3l3 1l-3 1l-1 3l-1-3l-3-1l3-1z';

const peak = (x: number) => 1 - Math.sqrt(Math.sin(x) ** 2 + 0.004);
const RIDGES = {
  mountains: (x: number) => -128 - 92 * peak(x / 210 + 1.2) - 30 * peak(x / 67) - 10 * Math.sin(x / 500),
  moor: (x: number) => -122 - 26 * Math.sin(x / 170 - 0.5) - 12 * Math.sin(x / 83),
  downs: (x: number) => -80 - 22 * Math.cos(x / 150) - 9 * Math.cos(x / 71),
  meadow: (x: number) => -32 - 10 * Math.sin(x / 120),
};

/** The hills and sky above one district: clouds in the light theme, and stars in the dark one. */
export const Horizon = memo(function Horizon({ column }: { column: number }) {
  const random = seededRandom(`horizon ${column}`);
  const left = column * CELL.width;
  const xs = Array.from({ length: WIDTH / 10 + 2 }, (_, step) => left + step * 10);
  const on = (x: number, y: number) => ({ x, y: y + bend(x, 0).y - 15 * Math.sin(x / 190 + 1.4) });
  const spread = (count: number, yAt: (x: number) => number, small: number, large: number) =>
    Array.from({ length: count }, (_, index) => {
      const x = left + ((index + random.next()) * WIDTH) / count;
      return { ...on(x, yAt(x)), scale: random.pick([small, large]) };
    }).filter(({ x }) => Math.abs(x) > 60);
  const oaks = spread(30, (x) => RIDGES.meadow(x) + 4, 0.5, 0.65);
  const sheep = spread(64, (x) => RIDGES.meadow(x) - random.between(2, 18), 0.45, 0.55);
  const castle = on(410, RIDGES.moor(410) + 6);

  return (
    <>
      <path
        fill="var(--stars)"
        d={stamp(
          STAR,
          spread(150, () => -190 - 500 * random.next() ** 2, 0.5, 1),
        )}
      />
      <path
        fill="var(--clouds)"
        d={stamp(
          CLOUD,
          spread(15, () => random.between(-250, -180), 0.7, 1.1),
        )}
      />
      {Object.entries(RIDGES).map(([name, ridge]) => (
        <path
          key={name}
          fill={`var(--ridge-${name})`}
          d={`${pathThrough(xs.map((x) => on(x, ridge(x))))}V${name === 'meadow' ? 260 : 240}H${left}z`}
        />
      ))}
      {left < 0 && left + WIDTH > 0 && (
        <path
          fill="var(--castle)"
          d={`M${castle.x} ${castle.y}m-34 4v-36h5v5h5v-5h5v5h5v-5h5v18h8v-4h5v4h8v-12l6-3l3 7l7 3v23z`}
        />
      )}
      <Flock sheep={sheep.filter(({ x }) => oaks.every((oak) => Math.abs(oak.x - x) > 32))} />
      <Trees firs={spread(44, (x) => RIDGES.downs(x) + 8, 0.36, 0.46)} oaks={oaks} />
    </>
  );
});
