/** An SVG sheep, with its feet at (x, y). */
export function Sheep({ x, y, scale = 1 }: { x: number; y: number; scale?: number }) {
  return (
    <g transform={`translate(${x} ${y}) scale(${scale})`}>
      <path d="M-6-7v7M6-7v7" stroke="var(--muzzle)" strokeWidth={2.2} strokeLinecap="round" />
      <path
        d="M-9-6a5 5 0 0 1-2-9 6 6 0 0 1 9-4 6 6 0 0 1 10 1 6 6 0 0 1 2 11 6 6 0 0 1-9 2 7 7 0 0 1-10-1z"
        fill="var(--fleece)"
      />
      <ellipse cx={-13} cy={-15} rx={4.6} ry={3.6} transform="rotate(-30 -13 -15)" fill="var(--muzzle)" />
      <ellipse cx={-9} cy={-18} rx={2.6} ry={1.3} fill="var(--muzzle)" />
    </g>
  );
}
