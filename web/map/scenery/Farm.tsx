import { diceFor } from '../../portrait/dice.ts';
import { boxOf, CELL, type Cell, keyOf, trace } from '../land/grid.ts';
import { Flock } from './Flock.tsx';
import { scatter } from './scatter.ts';
import { stamp, TUFT } from './shapes.ts';
import { Trees } from './Trees.tsx';

const [EDGE, TOP, BOTTOM] = [34, 2, 238];

/** Two hedged fields, of sheep, corn or trees. From far away, only their colours. */
export function Farm({ cell, isFar }: { cell: Cell; isFar: boolean }) {
  const dice = diceFor(`farm ${keyOf(cell)}`);
  const { x, y } = boxOf(cell);
  const [divide, lean] = [dice.between(240, 440), dice.between(-40, 40)];
  const fields = [
    {
      left: EDGE,
      right: divide - 12,
      leans: [0, lean],
      crop: dice.pick(['pasture', 'pasture', 'wood', 'corn']),
    },
    {
      left: divide + 12,
      right: CELL.width - EDGE,
      leans: [lean, 0],
      crop: dice.pick(['hay', 'pasture', 'hay', 'wood']),
    },
  ] as const;

  return fields.map(({ left, right, leans, crop }) => {
    const [from, to] = [x + left, x + right];
    const outline = `${trace([from + leans[0], y + TOP], [to + leans[1], y + TOP], [to, y + BOTTOM], [from, y + BOTTOM], [from + leans[0], y + TOP])}z`;
    if (isFar) return <path key={left} className={`land ${crop}`} d={outline} />;

    const inside = { x: left + 50, y: 60, width: right - left - 100, height: 160 };
    const sow = (count: number, apart: number) => scatter(dice, cell, inside, count, apart);
    const trees =
      crop === 'wood' ? sow(11, 62) : scatter(dice, cell, { ...inside, y: BOTTOM, height: 6 }, 1, 0);
    return (
      <g key={left}>
        <path className={`land ${crop}`} d={outline} />
        {crop !== 'wood' && <path className="hedge" d={outline} />}
        {crop !== 'wood' && (
          <path className={`tufts ${crop}`} d={stamp(TUFT, sow(crop === 'corn' ? 34 : 8, 24))} />
        )}
        <Flock sheep={crop === 'pasture' ? sow(6, 44) : []} />
        <Trees oaks={trees.filter((_, i) => i % 3 !== 1)} firs={trees.filter((_, i) => i % 3 === 1)} />
      </g>
    );
  });
}
