import type { Dice } from '../../../entities/portrait/dice.ts';
import type { Box } from '../../../shared/camera/box.ts';
import { type Cell, pointIn } from '../land/grid.ts';
import type { Site } from '../land/sites.ts';

/** Up to so many places in a part of a cell, none closer together than `apart`. */
export function scatter(dice: Dice, cell: Cell, part: Box, count: number, apart: number): Site[] {
  const sites: Site[] = [];
  for (let tries = 0; tries < count * 3 && sites.length < count; tries++) {
    const point = pointIn(cell, part.x + dice.roll() * part.width, part.y + dice.roll() * part.height);
    const scale = dice.pick([0.85, 1, 1.15]);
    if (sites.every(({ x, y }) => Math.hypot(x - point.x, y - point.y) >= apart))
      sites.push({ ...point, scale });
  }
  return sites;
}
