import { Sheep } from './Sheep.tsx';

/** Shown in place of an empty list. */
export function Empty({ children }: { children: string }) {
  return (
    <p className="empty">
      <svg viewBox="-22 -26 40 28" width={52} aria-hidden="true">
        <ellipse cx={-1} cy={-1} rx={18} ry={3} fill="var(--meadow)" />
        <Sheep x={0} y={0} />
      </svg>
      {children}
    </p>
  );
}
