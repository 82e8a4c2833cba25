import { type ReactNode, useCallback } from 'react';
import { AddressContext } from '../../shared/ui/Link.tsx';
import { YearContext } from './context.ts';
import { inYear } from './year.ts';

/** Everything inside is drawn as it was in `year`, and its links stay in that year unless they name another. */
export function YearProvider({ year, children }: { year: number | null; children: ReactNode }) {
  const keepYear = useCallback(
    (to: string) => (year === null || /[?&]year=/.test(to) ? to : inYear(to, year)),
    [year],
  );
  return (
    <YearContext value={year}>
      <AddressContext value={keepYear}>{children}</AddressContext>
    </YearContext>
  );
}
