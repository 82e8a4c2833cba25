import { memo } from 'react';

const HEIGHT = 100;

/** How many were alive in each year, as a hill. Screen readers get the number from the slider. */
export const PopulationPlot = memo(function PopulationPlot({ counts }: { counts: readonly number[] }) {
  const most = Math.max(...counts);
  const points = counts.map((count, index) => `${index} ${(HEIGHT * (1 - count / most)).toFixed(1)}`);
  const width = counts.length - 1;
  return (
    <svg viewBox={`0 0 ${width} ${HEIGHT}`} preserveAspectRatio="none" aria-hidden="true">
      <path d={`M0 ${HEIGHT}L${points.join(' ')}V${HEIGHT}z`} />
    </svg>
  );
});
