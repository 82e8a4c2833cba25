import { seededRandom } from '../../shared/ui/random.ts';
import './cottage.css';

interface Props {
  /** The house's id. It decides the walls, the roof and the colour of the door. */
  seed: string;
  /** A house with residents has smoke and lit windows. An empty one has shutters. */
  isLivedIn: boolean;
  /** Thatch marks a presumed household. */
  isThatched?: boolean;
  /** Both the width and the height. */
  size: number;
}

const WALLS = ['lime', 'lime', 'lime', 'stone', 'stone', 'ochre', 'rose', 'sky'] as const;
const DOORS = ['red', 'blue', 'green', 'gold', 'plum'] as const;

const box = (x: number, y: number, width: number, height: number) =>
  `M${x} ${y}h${width}v${height}h${-width}z`;

/** The pattern on a thatched roof: scallops under the ridge, and straws above the eaves. */
function straws(left: number, right: number, ridge: number, eaves: number) {
  const width = (right - left - 16) / 7;
  const scallops = `q${width / 2} 7 ${width} 0`.repeat(7);
  const stalks = `v-6m${width / 2} 6v-3m${width / 2} 3`.repeat(8);
  return `M${left + 8} ${ridge + 6}${scallops}M${left + 5} ${eaves - 2}${stalks}`;
}

/** A generated cottage, for HTML or SVG. Screen readers skip it, so put the address beside it. */
export function Cottage({ seed, isLivedIn, isThatched, size }: Props) {
  const random = seededRandom(seed);
  const [wall, door, build] = [
    random.pick(WALLS),
    random.pick(DOORS),
    random.pick(['low', 'dormers', 'tall']),
  ];
  const [chimney, hasPorch, bush] = [random.pick([19, 89]), random.chance(0.5), random.pick([9, 111])];

  const [left, right] = build === 'tall' ? [17, 103] : [11, 109];
  const eaves = build === 'tall' ? 56 : 76;
  const ridge = eaves - (build === 'dormers' ? 33 : 26);
  const upstairs = { low: [], dormers: [35, 85], tall: [35, 60, 85] }[build];
  const windows = [...[35, 85].map((x) => [x, 87] as const), ...upstairs.map((x) => [x, 62] as const)];
  const eachWindow = (draw: (x: number, y: number) => string) => windows.map(([x, y]) => draw(x, y)).join('');
  const panes = eachWindow((x, y) => box(x - 7, y, 14, 14));
  const [wallColour, doorColour] = [`var(--wall-${wall})`, `var(--door-${door})`];
  const slates = [1, 2, 3].map(
    (row) => `M${left + 5 - row * 2} ${ridge + ((eaves - ridge) * row) / 4}H${right - 5 + row * 2}`,
  );
  const slate = `M${left - 4} ${eaves}L${left + 5} ${ridge}H${right - 5}L${right + 4} ${eaves}z`;
  const thatch = `M${left - 4} ${eaves}Q${left} ${ridge} ${left + 16} ${ridge}H${right - 16}Q${right} ${ridge} ${right + 4} ${eaves}z`;

  return (
    <svg
      className={isThatched ? 'cottage is-thatched' : 'cottage'}
      viewBox="0 0 120 120"
      width={size}
      height={size}
      aria-hidden="true"
    >
      <ellipse fill="var(--cottage-shadow)" cx="62" cy="114" rx="58" ry="6" />
      {isLivedIn && <path className="smoke" d={`M${chimney + 6} ${ridge - 19}c-7-6 8-8 3-14s3-7 5-9`} />}
      <path fill="var(--pot)" d={box(chimney + 3, ridge - 16, 6, 6)} />
      <path
        fill={wallColour}
        d={box(chimney, ridge - 11, 12, 16) + box(left, eaves, right - left, 114 - eaves)}
      />
      {wall === 'stone' && (
        <path
          className="stones"
          d="M21 108h7m14 1h5m26-2h6m11 2h8M20 82h4m23 2h3m21 0h3m22-2h4M19 95h3m76 2h3"
        />
      )}
      <path
        fill="var(--cottage-shadow)"
        d={box(left, eaves, right - left, 5) + box(left, 111, right - left, 3)}
      />
      <path className="roof" d={isThatched ? thatch : slate} />
      <path className="slates" d={isThatched ? straws(left, right, ridge, eaves) : slates.join('')} />
      {build === 'dormers' && (
        <path fill={wallColour} d="M24 82V61l11-10l11 10v21zM74 82V61l11-10l11 10v21z" />
      )}
      {build === 'dormers' && <path className="gable" d="M22 62l13-12l13 12M72 62l13-12l13 12" />}
      {isLivedIn && <path className="glow" d={panes} />}
      <path
        fill={isLivedIn ? 'var(--cottage-lit)' : doorColour}
        fillOpacity={isLivedIn ? 1 : 0.6}
        d={panes}
      />
      <path
        className="bars"
        d={eachWindow((x, y) => `${box(x - 7, y, 14, 14)}m7 0v14m-7-7${isLivedIn ? 'h14' : ''}`)}
      />
      <path fill={doorColour} d="M52 114V93q8-7 16 0v21z" />
      <circle fill="var(--cottage-lit)" cx="64.5" cy="103" r="1.2" />
      {hasPorch && <path className="gable" d="M48 91l12-9l12 9" />}
      <path fill="var(--bush)" d={`M${bush - 8} 115a6 6 0 0 1 1-10a7 7 0 0 1 14 0a6 6 0 0 1 1 10z`} />
      {isLivedIn && <path fill="var(--bush)" d="M25 102h20v4h-20zM75 102h20v4h-20z" />}
      {isLivedIn && <path className="flowers" d="M28 102h0m5 1h0m5-1h0m4 1h0M78 103h0m4-1h0m5 1h0m5-1h0" />}
    </svg>
  );
}
