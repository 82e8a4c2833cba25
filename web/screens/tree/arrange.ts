import type { Bench, Link, Seat, Seating } from './rows.ts';

const BETWEEN_PARTNERS = 32;
const BETWEEN_BENCHES = 36;
const ROUNDS = 40;

type Side = 'above' | 'below';

const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

export function middleOf(seats: readonly Seat[]): number {
  const xs = seats.map(({ x }) => x);
  return (Math.min(...xs) + Math.max(...xs)) / 2;
}

const widthOf = (bench: Bench) =>
  bench.reduce((sum, { width }) => sum + width + BETWEEN_PARTNERS, -BETWEEN_PARTNERS);

function place(bench: Bench, left: number) {
  let edge = left;
  for (const seat of bench) {
    seat.x = edge + seat.width / 2;
    edge += seat.width + BETWEEN_PARTNERS;
  }
}

/**
 * Moves each bench as near to its wish as the order allows. Neighbours that would collide are pooled and
 * move as one, to the average of their wishes ("pool adjacent violators").
 */
function settle(row: Bench[], shiftOf: (bench: Bench) => number | null) {
  const pools: { benches: Bench[]; left: number; width: number; weight: number }[] = [];
  for (const bench of row) {
    const shift = shiftOf(bench);
    const left = middleOf(bench) - widthOf(bench) / 2 + (shift ?? 0);
    // A bench with no wish gives way to any that has one.
    let pool = {
      benches: [bench],
      left,
      width: widthOf(bench) + BETWEEN_BENCHES,
      weight: shift === null ? 1e-4 : 1,
    };
    for (let last = pools.at(-1); last && last.left + last.width > pool.left; last = pools.at(-1)) {
      const weight = last.weight + pool.weight;
      pool = {
        benches: [...last.benches, ...pool.benches],
        left: (last.left * last.weight + (pool.left - last.width) * pool.weight) / weight,
        width: last.width + pool.width,
        weight,
      };
      pools.pop();
    }
    pools.push(pool);
  }
  for (let { benches, left } of pools) {
    for (const bench of benches) {
      place(bench, left);
      left += widthOf(bench) + BETWEEN_BENCHES;
    }
  }
}

/** Gives every seat its `x`: first an order in which few lines cross, then parents over their children. */
export function arrange({ rows, links }: Seating, rootRow: number) {
  const toward = { above: new Map<Seat, Link[]>(), below: new Map<Seat, Link[]>() };
  for (const link of links.filter(({ below }) => below.length > 0)) {
    for (const seat of link.below) toward.above.set(seat, [link]);
    for (const seat of link.above) toward.below.set(seat, [...(toward.below.get(seat) ?? []), link]);
  }
  const linksOf = (bench: Bench, side: Side) => bench.flatMap((seat) => toward[side].get(seat) ?? []);

  function sort(row: Bench[], side: Side) {
    const pulls = (bench: Bench) => linksOf(bench, side).map((link) => middleOf(link[side]));
    const born = (bench: Bench) => bench.find((seat) => toward.above.has(seat))?.member?.birthYear ?? 9999;
    const keys = new Map(
      row.map((bench) => [bench, pulls(bench).length ? mean(pulls(bench)) : middleOf(bench)]),
    );
    row.sort((a, b) => (keys.get(a) ?? 0) - (keys.get(b) ?? 0) || born(a) - born(b));
    // Cousins who marry each sit on the side of their own parents.
    if (side === 'above') {
      for (const bench of row) if ((pulls(bench)[0] ?? 0) > (pulls(bench).at(-1) ?? 0)) bench.reverse();
    }
    for (const bench of row) place(bench, -widthOf(bench) / 2);
    settle(row, () => 0);
  }

  function follow(row: Bench[], side: Side) {
    const offsets = new Map<Link, number>();
    for (const link of new Set(linksOf(row.flat(), side))) {
      offsets.set(link, (middleOf(link.above) - middleOf(link.below)) * (side === 'above' ? 1 : -1));
    }
    settle(row, (bench) => {
      const shifts = linksOf(bench, side).map((link) => offsets.get(link) ?? 0);
      return shifts.length > 0 ? mean(shifts) : null;
    });
  }

  for (const row of rows) sort(row, 'above');
  for (let round = 0; round < 2; round++) {
    for (const row of rows.slice(0, rootRow).reverse()) sort(row, 'below');
    for (const row of rows.slice(rootRow)) sort(row, 'above');
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const row of rows) follow(row, 'above');
    for (const row of rows.toReversed()) follow(row, 'below');
  }
  for (const seat of rows.flat(2)) seat.x = Math.round(seat.x);
}
