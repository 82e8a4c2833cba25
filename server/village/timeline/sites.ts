import { relativesOf } from './estimates.ts';
import type { Life } from './lives.ts';
import type { PresumedHome } from './presumed-homes.ts';
import { NOW } from './stays.ts';

// Gives each presumed home a site on one line, which the map folds onto the land. A home keeps its site for
// as long as it is lived in. Then the site is used again, so a long history needs no more land than a short one.

/** Spare sites let a new home stand nearer to its kin. */
const ROOM = 1.2;

interface Span {
  home: PresumedHome;
  from: number;
  to: number;
}

/** Depth first, so that each branch of a family is together. The largest family comes first. */
function inFamilyOrder(lives: Life[]): Life[] {
  const seen = new Set<Life>();
  const families = lives.map((first) => {
    const family: Life[] = [];
    const stack = [first];
    for (let life = stack.pop(); life; life = stack.pop()) {
      if (seen.has(life)) continue;
      seen.add(life);
      family.push(life);
      for (const relative of relativesOf(life).reverse()) if (!seen.has(relative)) stack.push(relative);
    }
    return family;
  });
  return families.sort((a, b) => b.length - a.length).flat();
}

/** The first and last years in which someone needs each of their presumed homes, having no real one. */
function spansOf({ moves, stays, died, houseId }: Life): Span[] {
  return moves.flatMap(({ year, home }, i) => {
    const end = Math.min(died, (moves[i + 1]?.year ?? NOW + 1) - 1);
    let [from, to] = [year, end];
    for (const stay of stays) if (stay.from <= from && from <= stay.to) from = stay.to + 1;
    for (const stay of stays.toReversed()) if (stay.from <= to && to <= stay.to) to = stay.from - 1;
    if (end === NOW && houseId === null) [from, to] = [Math.min(from, NOW), NOW];
    return from <= to ? [{ home, from, to }] : [];
  });
}

/** Calls `start` and `end` for each span, in order of time. */
function sweep(spans: Span[], start: (span: Span) => void, end: (span: Span) => void): void {
  const ending = spans.toSorted((a, b) => b.to - a.to);
  for (const span of spans.toSorted((a, b) => a.from - b.from)) {
    for (let last = ending.at(-1); last && last.to < span.from; last = ending.at(-1)) {
      end(last);
      ending.pop();
    }
    start(span);
  }
}

function nearestFree(isTaken: Uint8Array, wanted: number): number {
  const [left, right] = [isTaken.lastIndexOf(0, wanted), isTaken.indexOf(0, wanted)];
  return left < 0 || (right >= 0 && right - wanted < wanted - left) ? right : left;
}

/** Sets each home's `site`, and returns how many sites there are. */
export function assignSites(lives: Life[]): number {
  if (lives.every((life) => spansOf(life).length === 0)) return 0;
  const byHome = new Map<PresumedHome, Span>();
  for (const span of inFamilyOrder(lives).flatMap(spansOf)) {
    const { from, to } = byHome.get(span.home) ?? span;
    byHome.set(span.home, { home: span.home, from: Math.min(from, span.from), to: Math.max(to, span.to) });
  }
  const spans = [...byHome.values()];

  let [standing, most] = [0, 0];
  sweep(
    spans,
    () => {
      most = Math.max(most, ++standing);
    },
    () => standing--,
  );

  const isTaken = new Uint8Array(Math.floor(most * ROOM));
  for (const [i, { home }] of spans.entries()) home.site = Math.floor((i / spans.length) * isTaken.length);
  sweep(
    spans,
    ({ home }) => {
      home.site = nearestFree(isTaken, home.site ?? 0);
      isTaken[home.site] = 1;
    },
    ({ home }) => {
      isTaken[home.site ?? 0] = 0;
    },
  );
  return isTaken.length;
}
