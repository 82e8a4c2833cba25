import { middleOf } from './arrange.ts';
import type { Bond, Family } from './families.ts';
import { CARD, type Link, type Seat } from './rows.ts';

/** `descent` runs from parents to children; the others join partners. */
export type LineKind = Bond | 'descent';

/** A level bar under a row, with lines that come down to it and lines that go on from it. */
export interface Bar {
  family: Family;
  kind: LineKind;
  /** Where each line from above starts: at a seat, between two partners, or on the bar that joins them. */
  tops: { x: number; from: 'seat' | 'tie' | Bar }[];
  bottoms: number[];
  /** Bars that would run into each other are on different tracks, counted downwards. */
  track: number;
}

/** The short line between partners who sit side by side. */
export interface Tie {
  family: Family;
  x: number;
  halfWidth: number;
}

const CLEARANCE = 6;
const CARD_REACH = CARD.width / 2 - 12;
const GAP_REACH = 12;

export function spanOf({ tops, bottoms }: Bar): [number, number] {
  const xs = [...tops.map(({ x }) => x), ...bottoms];
  return [Math.min(...xs), Math.max(...xs)];
}

/** Stacks the bars so that few lines cross, with those that join partners above those that hang from them. */
function assignTracks(bars: Bar[]) {
  const spans = new Map(bars.map((bar) => [bar, spanOf(bar)]));
  const covers = (bar: Bar, x: number, margin = 0) => {
    const [left = 0, right = 0] = spans.get(bar) ?? [];
    return x >= left - margin && x <= right + margin;
  };
  const meet = (a: Bar, b: Bar) => spans.get(a)?.some((x) => covers(b, x, CLEARANCE));
  const crossings = (upper: Bar, lower: Bar) =>
    lower.tops.filter(({ x }) => covers(upper, x)).length +
    upper.bottoms.filter((x) => covers(lower, x)).length;
  // What is lost by putting one bar above another, when the other way round would have been better.
  const regret = (upper: Bar, lower: Bar) => {
    if ((upper.kind === 'descent') !== (lower.kind === 'descent')) return upper.kind === 'descent' ? 1e6 : 0;
    return Math.max(0, crossings(upper, lower) - crossings(lower, upper));
  };
  const waiting = new Map(bars.map((bar) => [bar, bars.reduce((sum, other) => sum + regret(bar, other), 0)]));

  const placed: Bar[] = [];
  while (waiting.size > 0) {
    const [bar] = [...waiting].reduce((best, next) => (next[1] < best[1] ? next : best));
    const inTheWay = placed.filter((other) => meet(bar, other) || meet(other, bar));
    bar.track = Math.max(-1, ...inTheWay.map(({ track }) => track)) + 1;
    placed.push(bar);
    waiting.delete(bar);
    for (const [other, sum] of waiting) waiting.set(other, sum - regret(other, bar));
  }
}

/** Works out the lines under one row, so that no family's line runs along another's. */
export function wire(row: readonly Seat[], links: readonly Link[]): { ties: Tie[]; bars: Bar[] } {
  const ties: Tie[] = [];
  const bars: Bar[] = [];
  const isTied = ({ stage, above: [one, other, third] }: Link) =>
    stage === 'union' &&
    one?.member &&
    other?.member &&
    !third &&
    Math.abs(row.indexOf(one) - row.indexOf(other)) === 1;

  // Ties and this row's gaps cannot move, so they have first claim on the upright lines; the rest step aside.
  const claims = links.flatMap((link) => {
    const gaps = link.above.filter(({ member }) => !member).map(({ x }) => x);
    return (isTied(link) ? [middleOf(link.above), ...gaps] : gaps).map((x) => ({ x, link }));
  });
  function claim(link: Link, wish: number, centre: number, reach: number): number {
    const steps = Array.from(
      { length: 80 },
      (_, i) => wish + Math.ceil(i / 2) * (i % 2 ? 1 : -1) * CLEARANCE,
    );
    const isFree = (x: number) =>
      claims.every((other) => other.link === link || Math.abs(other.x - x) >= CLEARANCE);
    const x = steps.find((step) => Math.abs(step - centre) <= reach && isFree(step)) ?? wish;
    claims.push({ x, link });
    return x;
  }
  function portOf(link: Link, seat: Seat, wish = seat.x): number {
    if (seat.member) return claim(link, wish, seat.x, CARD_REACH);
    if (seat.row > link.row) seat.x = claim(link, wish, seat.x, GAP_REACH);
    return seat.x;
  }

  for (const link of links) {
    const { family, stage, above, below } = link;
    const middle = middleOf(above);
    let tops: Bar['tops'];
    if (isTied(link)) {
      ties.push({ family, x: middle, halfWidth: Math.abs((above[0]?.x ?? 0) - middle) - CARD.width / 2 });
      tops = [{ x: middle, from: 'tie' }];
    } else {
      tops = above.map((seat) => ({ x: portOf(link, seat), from: 'seat' }));
      if (stage === 'union' && above.length > 1) {
        const bracket: Bar = { family, kind: family.bond, tops, bottoms: [], track: 0 };
        bars.push(bracket);
        const [left, right] = spanOf(bracket);
        const wish = Math.min(Math.max(middleOf(below), left + CARD_REACH), right - CARD_REACH);
        tops =
          below.length > 0
            ? [{ x: claim(link, wish, (left + right) / 2, (right - left) / 2), from: bracket }]
            : [];
      }
    }
    if (below.length === 0) continue;
    // A child who is almost under the stem takes the line straight, without a kink.
    const stem = tops[0]?.x ?? middle;
    const bottoms = below.map((seat) => portOf(link, seat, Math.abs(seat.x - stem) < 20 ? stem : seat.x));
    bars.push({ family, kind: stage === 'partners' ? family.bond : 'descent', tops, bottoms, track: 0 });
  }
  assignTracks(bars);
  return { ties, bars };
}
