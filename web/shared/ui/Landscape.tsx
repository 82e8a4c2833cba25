import { Sheep } from './Sheep.tsx';

const TREES = [
  [905, 196, 1],
  [938, 200, 0.7],
  [1130, 178, 1.2],
  [1172, 176, 0.85],
  [1412, 174, 1],
  [70, 204, 0.9],
] as const;

const STARS =
  'M120 40h0M310 22h0M520 52h0M700 18h0M860 60h0M990 26h0M1090 70h0M1290 30h0M1450 56h0M1560 20h0';

/** The picture behind a page's heading: day in the light theme, and night in the dark one. */
export function Landscape() {
  return (
    <svg className="landscape" viewBox="0 0 1600 260" preserveAspectRatio="xMidYMax slice" aria-hidden="true">
      <path d={STARS} className="stars" />
      <circle cx={1440} cy={54} r={27} className="sun" />
      <path
        className="clouds"
        d="M1190 66h96a17 17 0 0 0-24-19 26 26 0 0 0-48 2 17 17 0 0 0-24 17zM1480 84h70a13 13 0 0 0-18-14 19 19 0 0 0-35 1 13 13 0 0 0-17 13z"
      />
      <path
        fill="var(--mountain)"
        d="M0 120l90-26 110 66 140 10 190 4 210-14 130-52 60 22 100-44 70 52 60-14 80 30 150-66 90 48 120-24v148H0z"
      />
      <path fill="var(--upland)" d="M0 178q200-36 430 0t430 6 430-26 310 18v84H0z" />
      <g transform="translate(1350 166)" className="chapel">
        <path d="M-22 6v-24L0-36l22 18V6z" fill="var(--fleece)" />
        <path d="M-26-16 0-38l26 22" fill="none" stroke="#46505e" strokeWidth={5} strokeLinejoin="round" />
        <path d="M-4 6v-12q4-6 8 0V6z" fill="#a93a28" />
        <path d="M-16-2v-12q3-5 6 0v12zM10-2v-12q3-5 6 0v12z" fill="var(--gorse)" />
      </g>
      {TREES.map(([x, y, scale]) => (
        <g key={x} transform={`translate(${x} ${y}) scale(${scale})`}>
          <path d="M-2 8v-22h4V8z" fill="var(--timber)" />
          <path d="M-12-8a12 12 0 0 1-4-21 16 16 0 0 1 32 0 12 12 0 0 1-4 21z" fill="var(--foliage)" />
        </g>
      ))}
      <path fill="var(--meadow)" d="M0 214q260-24 560 2t560-6 480 0v50H0z" />
      <Sheep x={1215} y={222} scale={1.1} />
      <Sheep x={1268} y={214} scale={0.9} />
      <Sheep x={1010} y={192} scale={0.7} />
      <path fill="var(--paper)" d="M0 244q300-14 700 2t900-6v22H0z" />
    </svg>
  );
}
