import { seededRandom } from '../../../shared/ui/random.ts';
import { bend, type Cell, keyOf, pathThrough, pointIn } from '../land/grid.ts';
import type { Plan } from '../land/plan.ts';
import { CROPS, fieldsOf } from './fields.ts';
import { Sketch } from './StreetScenery.tsx';

function rooftopsOf(cell: Cell) {
  const random = seededRandom(`rooftops ${keyOf(cell)}`);
  return [130, 345, 560].map((across) => {
    const scale = random.pick([1.1, 1.3, 1.5]);
    return {
      ...pointIn(cell, across + random.between(-20, 20), random.between(170, 235) + 106 * scale),
      scale,
    };
  });
}

/**
 * The land when zoomed far out, with three roofs for each street. It needs only the plan, so fetches nothing.
 */
export function Overview({ plan, cells }: { plan: Plan; cells: Cell[] }) {
  const fields = cells.filter((cell) => ['farm', 'common'].includes(plan.kindOf(cell))).flatMap(fieldsOf);
  const outlines = (crop: string) =>
    fields
      .filter((field) => field.crop === crop)
      .map(({ corners }) => pathThrough(corners.map(([x, y]) => bend(x, y))))
      .join('');
  return (
    <>
      {CROPS.map((crop) => (
        <path key={crop} className={`land ${crop}`} d={outlines(crop)} />
      ))}
      <Sketch sites={cells.filter((cell) => plan.kindOf(cell) === 'street').flatMap(rooftopsOf)} />
    </>
  );
}
