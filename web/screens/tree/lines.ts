import { middleOf } from './arrange.ts';
import type { Bond, Family } from './families.ts';
import { CARD, type Link, type Slot } from './rows.ts';

/** `descent` runs from parents to children; the others join partners. */
export type LineKind = Bond | 'descent';

/** A horizontal line below a row, with vertical lines that lead down to it and down from it. */
export interface Bar {
  family: Family;
  kind: LineKind;
  /** Where each line from above starts: at a slot, between two partners, or on the bar that joins them. */
  tops: { x: number; from: 'slot' | 'tie' | Bar }[];
  bottoms: number[];
  /** Bars that would overlap are on different tracks, counted downwards. */
  track: number;
}

/** The short line between partners who are side by side. */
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

/** Stacks the bars so that few lines cross. Bars that join partners go above bars that lead to children. */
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
  // The cost of putting one bar above another: how many more crossings it makes than the other order.
  const cost = (upper: Bar, lower: Bar) => {
    if ((upper.kind === 'descent') !== (lower.kind === 'descent')) return upper.kind === 'descent' ? 1e6 : 0;
    return Math.max(0, crossings(upper, lower) - crossings(lower, upper));
  };
  const waiting = new Map(bars.map((bar) => [bar, bars.reduce((sum, other) => sum + cost(bar, other), 0)]));

  const placed: Bar[] = [];
  while (waiting.size > 0) {
    const [bar] = [...waiting].reduce((best, next) => (next[1] < best[1] ? next : best));
    const inTheWay = placed.filter((other) => meet(bar, other) || meet(other, bar));
    bar.track = Math.max(-1, ...inTheWay.map(({ track }) => track)) + 1;
    placed.push(bar);
    waiting.delete(bar);
    for (const [other, sum] of waiting) waiting.set(other, sum - cost(other, bar));
  }
}

/** Routes the lines below one row, so that no two families' lines overlap. */
export function routeLines(row: readonly Slot[], links: readonly Link[]): { ties: Tie[]; bars: Bar[] } {
  const ties: Tie[] = [];
  const bars: Bar[] = [];
  const isTied = ({ stage, above: [one, other, third] }: Link) =>
    stage === 'union' &&
    one?.member &&
    other?.member &&
    !third &&
    Math.abs(row.indexOf(one) - row.indexOf(other)) === 1;

  // Ties and this row's gaps cannot move, so they reserve their vertical lines first.
  const claims = links.flatMap((link) => {
    const gaps = link.above.filter(({ member }) => !member).map(({ x }) => x);
    return (isTied(link) ? [middleOf(link.above), ...gaps] : gaps).map((x) => ({ x, link }));
  });
  function claim(link: Link, target: number, centre: number, reach: number): number {
    const steps = Array.from(
      { length: 80 },
      (_, i) => target + Math.ceil(i / 2) * (i % 2 ? 1 : -1) * CLEARANCE,
    );
    const isFree = (x: number) =>
      claims.every((other) => other.link === link || Math.abs(other.x - x) >= CLEARANCE);
    const x = steps.find((step) => Math.abs(step - centre) <= reach && isFree(step)) ?? target;
    claims.push({ x, link });
    return x;
  }
  function portOf(link: Link, slot: Slot, target = slot.x): number {
    if (slot.member) return claim(link, target, slot.x, CARD_REACH);
    if (slot.row > link.row) slot.x = claim(link, target, slot.x, GAP_REACH);
    return slot.x;
  }

  for (const link of links) {
    const { family, stage, above, below } = link;
    const middle = middleOf(above);
    let tops: Bar['tops'];
    if (isTied(link)) {
      ties.push({ family, x: middle, halfWidth: Math.abs((above[0]?.x ?? 0) - middle) - CARD.width / 2 });
      tops = [{ x: middle, from: 'tie' }];
    } else {
      tops = above.map((slot) => ({ x: portOf(link, slot), from: 'slot' }));
      if (stage === 'union' && above.length > 1) {
        const bracket: Bar = { family, kind: family.bond, tops, bottoms: [], track: 0 };
        bars.push(bracket);
        const [left, right] = spanOf(bracket);
        const target = Math.min(Math.max(middleOf(below), left + CARD_REACH), right - CARD_REACH);
        tops =
          below.length > 0
            ? [{ x: claim(link, target, (left + right) / 2, (right - left) / 2), from: bracket }]
            : [];
      }
    }
    if (below.length === 0) continue;
    // If a child is almost below the line from the parents, keep the line straight.
    const stem = tops[0]?.x ?? middle;
    const bottoms = below.map((slot) => portOf(link, slot, Math.abs(slot.x - stem) < 20 ? stem : slot.x));
    bars.push({ family, kind: stage === 'partners' ? family.bond : 'descent', tops, bottoms, track: 0 });
  }
  assignTracks(bars);
  return { ties, bars };
}
