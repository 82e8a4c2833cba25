import { seededRandom } from '../../../shared/ui/random.ts';
import { type Cell, keyOf, trace } from '../land/grid.ts';
import { Flock } from './Flock.tsx';
import { fieldsOf } from './fields.ts';
import { scatter } from './scatter.ts';
import { stamp, TUFT } from './shapes.ts';
import { Trees } from './Trees.tsx';

/** Two hedged fields, of sheep, corn or trees. */
export function Farm({ cell }: { cell: Cell }) {
  const random = seededRandom(`farm ${keyOf(cell)}`);
  return fieldsOf(cell).map(({ inside, corners, crop }) => {
    const outline = trace(...corners);
    const sow = (count: number, apart: number) => scatter(random, cell, inside, count, apart);
    const trees =
      crop === 'wood' ? sow(14, 52) : scatter(random, cell, { ...inside, y: 240, height: 0 }, 1, 0);
    return (
      <g key={inside.x}>
        <path className={`land ${crop}`} d={outline} />
        {crop !== 'wood' && <path className="hedge" d={outline} />}
        {crop !== 'wood' && (
          <path className={`tufts ${crop}`} d={stamp(TUFT, sow(crop === 'corn' ? 34 : 8, 24))} />
        )}
        <Flock sheep={crop === 'pasture' ? sow(6, 44) : []} />
        <Trees sites={trees} />
      </g>
    );
  });
}
