import { type Cell, pointIn } from '../land/grid.ts';
import { Flock } from './Flock.tsx';
import { stamp, TUFT } from './shapes.ts';
import { Trees } from './Trees.tsx';

const at = (x: number, y: number, scale = 1) => ({ x, y, scale });
const arch = (x: number, y: number, width: number, height: number) =>
  `M${x - width / 2} ${y}v${width / 2 - height}a${width / 2} ${width / 2} 0 0 1 ${width} 0V${y}z`;
const WINDOWS =
  arch(-42, -88, 19, 58) + arch(42, -88, 19, 58) + arch(-9, -128, 13, 30) + arch(9, -128, 13, 30);

/** The chapel, its graveyard and the green. The origin is the chapel gate. */
export function ChapelGreen({ cell }: { cell: Cell }) {
  const { x, y } = pointIn(cell, 200, 254);
  return (
    <g transform={`translate(${x} ${y})`}>
      <rect fill="var(--lawn)" x="-150" y="-120" width="300" height="112" rx="26" />
      <path className="garden-path" d="M0-66V10" strokeWidth="26" />
      <Trees
        firs={[at(-118, -96, 1.5), at(112, -104, 1.2)]}
        oaks={[at(205, -128, 1.5), at(420, -150, 1.2), at(445, -40)]}
      />
      <ellipse fill="var(--shade)" cx="4" cy="-66" rx="88" ry="8" />
      <path fill="var(--stone)" d="M-70-66v-98l70-52l70 52v98zM-11-208v-26l11-10l11 10v26z" />
      <path className="dressing" d="M-65-68v-96M65-68v-96M-68-164H68" />
      <path className="chapel-roof" d="M-79-160l79-59l79 59M-15-232l15-13l15 13" />
      <path className="chapel-windows" d={`${WINDOWS}M-8-187a8 8 0 1 0 16 0a8 8 0 1 0-16 0`} />
      <path className="chapel-bars" d="M-42-88v-58M42-88v-58M-51-108h18m-18-18h18M33-108h18m-18-18h18" />
      <path fill="var(--sheep-dark)" d={arch(0, -220, 8, 13)} />
      <path fill="var(--postbox)" d={arch(0, -66, 30, 48)} />
      <path className="chapel-bars" d="M0-66v-48" />
      <path
        fill="var(--gravestone)"
        d={[-112, -84, -52, 58, 92, 120].map((grave, i) => arch(grave, -30 - (i % 2) * 12, 14, 20)).join('')}
      />
      <path className="drystone" d="M-146-10H-24M24-10H146" />

      <path className="bank" d="M236-70c-6-34 60-48 110-38c56 10 62 50 14 62c-46 12-118 6-124-24z" />
      <path fill="var(--pond)" d="M236-70c-6-34 60-48 110-38c56 10 62 50 14 62c-46 12-118 6-124-24z" />
      <path className="ripples" d="M270-66h26m44-22h22m-36 30h18" />
      <path
        className="fleece"
        d={stamp('m-9-6q5 3 11 0c-4-10 8-11 7-4l4 1l-5 2c3 10-17 11-17 1z', [
          at(300, -80),
          at(356, -66, 0.8),
        ])}
      />
      <path
        className="tufts"
        d={stamp(TUFT, [
          at(232, -56, 1.6),
          at(396, -62, 1.8),
          at(384, -44, 1.4),
          at(270, -170),
          at(340, -20),
        ])}
      />
      <Flock sheep={[at(296, -150), at(346, -178, 0.9), at(356, -136, 0.7), at(292, -204, 0.85)]} />

      <path fill="var(--postbox)" d="M168-2v-40q11-9 22 0v40z" />
      <path className="chapel-windows" d="M173-36h12v24h-12z" />
      <path className="phone-bars" d="M179-36v24m-6-8h12m-12-8h12" />
    </g>
  );
}
