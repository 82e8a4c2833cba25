import type { Box } from '../../../shared/camera/box.ts';
import type { Random } from '../../../shared/ui/random.ts';
import { type Cell, pointIn } from '../land/grid.ts';
import type { Site } from '../land/sites.ts';

/** Up to `count` random sites in a part of a cell, at least `apart` from each other. */
export function scatter(random: Random, cell: Cell, part: Box, count: number, apart: number): Site[] {
  const sites: Site[] = [];
  for (let tries = 0; tries < count * 3 && sites.length < count; tries++) {
    const point = pointIn(cell, part.x + random.next() * part.width, part.y + random.next() * part.height);
    const scale = random.pick([0.85, 1, 1.15]);
    if (sites.every(({ x, y }) => Math.hypot(x - point.x, y - point.y) >= apart))
      sites.push({ ...point, scale });
  }
  return sites;
}
