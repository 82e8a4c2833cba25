import { memo } from 'react';
import { seededRandom } from '../../../shared/ui/random.ts';
import { CELL, type Cell, keyOf } from '../land/grid.ts';
import { backLanes, SITE, type Site, siteOf, terracesFor } from '../land/sites.ts';
import { Flock } from './Flock.tsx';
import { scatter } from './scatter.ts';
import { SKETCH, stamp } from './shapes.ts';
import { Trees } from './Trees.tsx';

interface Props extends Cell {
  houseCount: number;
}

export function Sketch({ sites }: { sites: Site[] }) {
  return Object.entries(SKETCH).map(([part, shape]) => (
    <path key={part} className={`sketch-${part}`} d={stamp(shape, sites)} />
  ));
}

/** Outlines of a street's houses, shown when zoomed out or while they load. It needs only their number. */
export const Roofs = memo(function Roofs({ houseCount, from = 0, ...cell }: Props & { from?: number }) {
  const sites = Array.from({ length: houseCount - from }, (_, index) =>
    siteOf(cell, houseCount, from + index),
  );
  return <Sketch sites={sites} />;
});

/** What is between a street's houses: back lanes and trees. A street with no houses has sheep. */
export const Verges = memo(function Verges({ houseCount, ...cell }: Props) {
  const random = seededRandom(`verges ${keyOf(cell)}`);
  if (houseCount === 0) {
    return (
      <Flock sheep={scatter(random, cell, { x: 60, y: 60, width: CELL.width - 120, height: 150 }, 7, 50)} />
    );
  }
  const { terraces, scale, spacing } = terracesFor(houseCount);
  const room = spacing / scale - SITE.width;
  const trees = Array.from({ length: room > 30 && houseCount < 60 ? houseCount : 0 }, (_, index) => {
    const { x, y } = siteOf(cell, houseCount, index);
    return {
      x: x + (SITE.width / 2 + Math.min(room / 2, 70)) * scale,
      y: y - random.between(95, 150) * scale,
      scale: scale * random.pick([1, 1.25]),
    };
  });
  return (
    <>
      {terraces > 1 && (
        <path className="back-lane" d={backLanes(cell, houseCount)} strokeWidth={28 * scale} />
      )}
      <Trees sites={trees} />
    </>
  );
});
