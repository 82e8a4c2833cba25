import type { Box } from '../../../shared/camera/box.ts';
import type { Home, Kin } from './useKin.ts';

const roofOf = ({ x, y, width, height }: Box) => ({ x: x + width / 2, y: y + height * 0.2 });

function thread(from: Box, to: Box): string {
  const [a, b] = [roofOf(from), roofOf(to)];
  const lift = Math.hypot(a.x - b.x, a.y - b.y) * 0.22;
  return `M${a.x} ${a.y}Q${(a.x + b.x) / 2 + (a.y - b.y) * 0.2} ${(a.y + b.y) / 2 - lift} ${b.x} ${b.y}`;
}

/** "Nia + husband, son ×2" */
function captionOf({ people }: Home): string {
  const counts = new Map<string, number>();
  for (const { label } of people) if (label) counts.set(label, (counts.get(label) ?? 0) + 1);
  const relatives = [...counts].map(([word, count]) => (count > 1 ? `${word}\u00a0×${count}` : word));
  const chosen = people.find(({ label }) => !label)?.person.name;
  return [chosen, relatives.join(', ')].filter(Boolean).join(' + ');
}

/**
 * Lines from the chosen person's house to their relatives' houses, with labels that keep their size at any
 * zoom.
 */
export function KinPins({ kin, zoom }: { kin: Kin; zoom: number }) {
  const own = kin.chosen.home;
  const homes = [...kin.homes.values()];
  const threads = own && homes.map((home) => (home === own ? '' : thread(own.box, home.box))).join('');
  return (
    <>
      {threads && (
        <svg className="kin-threads" aria-hidden="true">
          <path className="casing" d={threads} strokeWidth={6 / zoom} />
          <path className="thread" d={threads} strokeWidth={2.5 / zoom} />
        </svg>
      )}
      {homes.toReversed().map((home) => {
        const { x, y } = roofOf(home.box);
        return (
          <span
            key={home.id}
            className={home === own ? 'kin-pin is-own' : 'kin-pin'}
            style={{
              transform: `translate(${x}px, ${y}px) scale(${1 / zoom}) translate(-50%, calc(-100% - 6px))`,
            }}
            aria-hidden="true"
          >
            {captionOf(home)}
          </span>
        );
      })}
    </>
  );
}
