import { type Family, lookUp, type Member } from './families.ts';
import { generationsOf } from './generations.ts';

export const CARD = { width: 132, height: 132 };

/** A place in a row: a person's card, or a gap kept for a line that passes through on its way down. */
export interface Seat {
  member: Member | null;
  row: number;
  width: number;
  x: number;
}

/** Seats that stay side by side. */
export type Bench = Seat[];

/** The part of a family's lines that lies under one row. */
export interface Link {
  family: Family;
  /** `partners` carries a partner down to the other's row, `union` joins them, `children` goes on down. */
  stage: 'partners' | 'union' | 'children';
  row: number;
  above: Seat[];
  below: Seat[];
}

export interface Seating {
  rows: Bench[][];
  links: Link[];
}

/** Puts partners next to each other. Someone with three or more has the rest as near as may be. */
function benchesOf(seats: Map<string, Seat>, families: readonly Family[]): Bench[] {
  const benches = new Map([...seats.values()].map((seat) => [seat, [seat]]));
  const pairs = families.flatMap(({ partners }) =>
    partners.slice(1).map((id, i) => [lookUp(seats, partners[i] ?? id), lookUp(seats, id)] as const),
  );
  const isAtEnd = (seat: Seat) => [0, -1].some((end) => lookUp(benches, seat).at(end) === seat);

  for (const mustTouch of [true, false]) {
    for (const [one, other] of pairs) {
      const [left, right] = [lookUp(benches, one), lookUp(benches, other)];
      if (left === right || one.row !== other.row) continue;
      if (mustTouch && !(isAtEnd(one) && isAtEnd(other))) continue;
      if (left.indexOf(one) < (left.length - 1) / 2) left.reverse();
      if (right.indexOf(other) > (right.length - 1) / 2) right.reverse();
      left.push(...right);
      for (const seat of right) benches.set(seat, left);
    }
  }
  return [...new Set(benches.values())];
}

/** Seats everyone once, in rows, and says which seats each family's lines must join. */
export function seat(members: readonly Member[], families: readonly Family[]): Seating {
  const generations = generationsOf(
    members.map(({ id }) => id),
    families,
  );
  const seats = new Map(
    members.map((member): [string, Seat] => [
      member.id,
      { member, row: lookUp(generations, member.id), width: CARD.width, x: 0 },
    ]),
  );
  const benches = benchesOf(seats, families);
  const links: Link[] = [];

  for (const family of families) {
    const partners = family.partners.map((id) => lookUp(seats, id));
    const people = [...partners, ...family.children.map((id) => lookUp(seats, id))];
    const unionRow = Math.max(...partners.map(({ row }) => row));
    const lastRow = Math.max(unionRow, ...people.map(({ row }) => row - 1));
    let gap: Seat[] = [];
    for (let row = Math.min(...partners.map((partner) => partner.row)); row <= lastRow; row++) {
      const above = [...partners.filter((partner) => partner.row === row), ...gap];
      gap = row < lastRow ? [{ member: null, row: row + 1, width: 0, x: 0 }] : [];
      if (gap.length > 0) benches.push(gap);
      const children = row < unionRow ? [] : people.filter((person) => person.row === row + 1);
      const stage = row < unionRow ? 'partners' : row === unionRow ? 'union' : 'children';
      links.push({ family, stage, row, above, below: [...children, ...gap] });
    }
  }

  const depth = Math.max(...generations.values()) + 1;
  const rows = Array.from({ length: depth }, (_, row) => benches.filter((bench) => bench[0]?.row === row));
  return { rows, links };
}
