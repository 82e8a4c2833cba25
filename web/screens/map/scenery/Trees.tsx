import type { Site } from '../land/sites.ts';
import { FIR, OAK, stamp } from './shapes.ts';

interface Props {
  /** Every third of these is a fir, and the rest are oaks. */
  sites?: Site[];
  oaks?: Site[];
  firs?: Site[];
}

export function Trees({
  sites = [],
  oaks = sites.filter((_, i) => i % 3 !== 1),
  firs = sites.filter((_, i) => i % 3 === 1),
}: Props) {
  const all = [...oaks, ...firs];
  if (all.length === 0) return null;
  return (
    <>
      <path fill="var(--shade)" d={stamp(OAK.shadow, all)} />
      <path fill="var(--trunk)" d={stamp(OAK.trunk, all)} />
      {firs.length > 0 && <path fill="var(--fir)" d={stamp(FIR.crown, firs)} />}
      {oaks.length > 0 && <path fill="var(--leaf)" d={stamp(OAK.crown, oaks)} />}
      <path fill="var(--sunlit)" d={stamp(OAK.light, oaks) + stamp(FIR.light, firs)} />
    </>
  );
}
