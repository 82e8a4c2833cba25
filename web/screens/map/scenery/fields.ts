import { seededRandom } from '../../../shared/ui/random.ts';
import { boxOf, CELL, type Cell, keyOf } from '../land/grid.ts';

export const CROPS = ['pasture', 'hay', 'corn', 'wood'] as const;

const [EDGE, TOP, BOTTOM] = [34, 2, 238];

/** The two fields of a cell that has not been built on. */
export function fieldsOf(cell: Cell) {
  const random = seededRandom(`fields ${keyOf(cell)}`);
  const { x, y } = boxOf(cell);
  const [divide, lean] = [random.between(240, 440), random.between(-40, 40)];
  const field = (left: number, right: number, leftLean: number, rightLean: number) => ({
    /** The area inside the hedges, relative to the corner of the cell. */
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
    { ...field(EDGE, divide - 12, 0, lean), crop: random.pick(['pasture', 'pasture', 'wood', 'corn']) },
    {
      ...field(divide + 12, CELL.width - EDGE, lean, 0),
      crop: random.pick(['hay', 'pasture', 'hay', 'wood']),
    },
  ];
}
