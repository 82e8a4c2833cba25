import type { Site } from '../land/sites.ts';
import { SHEEP, stamp } from './shapes.ts';

export function Flock({ sheep }: { sheep: Site[] }) {
  if (sheep.length === 0) return null;
  return (
    <>
      <path fill="var(--sheep-dark)" d={stamp(SHEEP.legs, sheep)} />
      <path className="fleece" d={stamp(SHEEP.fleece, sheep)} />
      <path fill="var(--sheep-dark)" d={stamp(SHEEP.head, sheep)} />
    </>
  );
}
