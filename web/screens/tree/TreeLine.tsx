import type { Line } from './layout.ts';

/** A family's line. A divorce is crossed through, as genealogists do, so it does not rely on colour. */
export function TreeLine({ kind, segments }: Pick<Line, 'kind' | 'segments'>) {
  const d = segments.map(([x1, y1, x2, y2]) => `M${x1} ${y1}L${x2} ${y2}`).join('');
  const level = segments.find(([x1, , x2]) => x1 !== x2);
  return (
    <>
      <path className={`tree-line ${kind}`} d={d} />
      {kind === 'divorced' && level && (
        <path
          className="tree-line divorced"
          d={`M${(level[0] + level[2]) / 2} ${level[1]}m-7 7l6-14m2 14l6-14`}
        />
      )}
    </>
  );
}
