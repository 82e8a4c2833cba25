import { diceFor } from '../../../entities/portrait/dice.ts';
import { boxOf, CELL, type Cell, keyOf } from '../land/grid.ts';

export const CROPS = ['pasture', 'hay', 'corn', 'wood'] as const;

const [EDGE, TOP, BOTTOM] = [34, 2, 238];

/** The two fields of a cell that has not been built on. */
export function fieldsOf(cell: Cell) {
  const dice = diceFor(`fields ${keyOf(cell)}`);
  const { x, y } = boxOf(cell);
  const [divide, lean] = [dice.between(240, 440), dice.between(-40, 40)];
  const field = (left: number, right: number, leftLean: number, rightLean: number) => ({
    /** Clear of the hedges, and measured from the corner of the cell. */
    inside: { x: left + 50, y: 60, width: right - left - 100, height: 160 },
    corners: [
      [x + left + leftLean, y + TOP],
      [x + right + rightLean, y + TOP],
      [x + right, y + BOTTOM],
      [x + left, y + BOTTOM],
      [x + left + leftLean, y + TOP],
    ] as const,
  });
  return [
    { ...field(EDGE, divide - 12, 0, lean), crop: dice.pick(['pasture', 'pasture', 'wood', 'corn']) },
    { ...field(divide + 12, CELL.width - EDGE, lean, 0), crop: dice.pick(['hay', 'pasture', 'hay', 'wood']) },
  ];
}
