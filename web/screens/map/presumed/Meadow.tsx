import { memo } from 'react';
import { seededRandom } from '../../../shared/ui/random.ts';
import type { Cell } from '../land/grid.ts';
import { presumedSiteOf } from '../land/sites.ts';
import { Flock } from '../scenery/Flock.tsx';
import { Trees } from '../scenery/Trees.tsx';

/** A site on which nobody lives: a tree or two, or sheep. */
export const Meadow = memo(function Meadow({ site, ...cell }: Cell & { site: number }) {
  const random = seededRandom(`meadow ${site}`);
  const gate = presumedSiteOf(cell, site);
  const spots = [135, 85, 40].map((back) => ({
    x: gate.x + random.between(-48, 48),
    y: gate.y - back,
    scale: random.pick([1, 1.15, 1.3]),
  }));
  const trees = random.pick([0, 1, 1, 2]);
  return (
    <>
      <Trees sites={spots.slice(0, trees)} />
      <Flock sheep={trees < 2 ? spots.slice(1 + trees) : []} />
    </>
  );
});
