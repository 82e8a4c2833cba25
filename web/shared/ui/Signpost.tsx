import type { ReactNode } from 'react';
import { PageTitle } from './PageTitle.tsx';
import { Sheep } from './Sheep.tsx';

/** A whole screen for a message, such as "not found" or an error. */
export function Signpost({ title, children }: { title: string; children: ReactNode }) {
  return (
    <div className="signpost">
      <PageTitle>{title}</PageTitle>
      <svg viewBox="0 0 240 130" width={300} aria-hidden="true">
        <path d="M0 130q50-34 120-32t120 32z" fill="var(--meadow)" />
        <path d="M88 14h7v94h-7z" fill="var(--timber)" />
        <path d="M70 22h62l12 11-12 11H70z" fill="var(--dragon)" />
        <path d="m112 50-58 3-11 11 12 10 58-3z" fill="var(--slate)" />
        <path
          d="M80 33h42M62 63l40-2"
          stroke="var(--card)"
          strokeWidth={3}
          strokeLinecap="round"
          strokeDasharray="9 6 3 6"
        />
        <Sheep x={160} y={110} scale={1.6} />
      </svg>
      <h1 tabIndex={-1}>{title}</h1>
      {children}
    </div>
  );
}
