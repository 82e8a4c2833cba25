import { memo } from 'react';
import { fitText } from '../../../shared/ui/fit-text.ts';
import { CELL, type Cell, LANE_Y, pointIn } from '../land/grid.ts';

interface Props extends Cell {
  text: string;
  size: number;
}

/** A sign on a cell's lane. A small one stands low, clear of the gates. */
export const Nameplate = memo(function Nameplate({ text, size, ...cell }: Props) {
  const name = fitText(text, size, CELL.width - 120);
  const onLane = (offset: number) =>
    pointIn(cell, CELL.width / 2 + offset, LANE_Y + (size < 30 ? size * 0.7 - 4 : 0));
  const sign = onLane(0);
  const slope = (Math.atan2(onLane(100).y - onLane(-100).y, 200) * 180) / Math.PI;
  return (
    <g className="nameplate" transform={`translate(${sign.x} ${sign.y}) rotate(${slope})`}>
      <rect
        x={-name.width / 2 - size * 0.6}
        y={-size * 0.75}
        width={name.width + size * 1.2}
        height={size * 1.5}
        rx={size / 4}
        strokeWidth={size / 11}
      />
      <text y={name.fontSize * 0.34} fontSize={name.fontSize}>
        {name.text}
      </text>
    </g>
  );
});
