import { diceFor } from '../../../entities/portrait/dice.ts';
import { bend, type Cell, keyOf, pathThrough, pointIn } from '../land/grid.ts';
import type { Plan } from '../land/plan.ts';
import { CROPS, fieldsOf } from './fields.ts';
import { Sketch } from './StreetScenery.tsx';

function rooftopsOf(cell: Cell) {
  const dice = diceFor(`rooftops ${keyOf(cell)}`);
  return [130, 345, 560].map((across) => {
    const scale = dice.pick([1.1, 1.3, 1.5]);
    return { ...pointIn(cell, across + dice.between(-20, 20), dice.between(170, 235) + 106 * scale), scale };
  });
}

/** Land from so far off that three roofs stand for a street. It needs only the plan, so nothing is fetched. */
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
