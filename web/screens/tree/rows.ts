import { type Family, getOrThrow, type Member } from './families.ts';
import { generationsOf } from './generations.ts';

export const CARD = { width: 132, height: 132 };

/** A position in a row: a person's card, or a gap for a line that passes through the row. */
export interface Slot {
  member: Member | null;
  row: number;
  width: number;
  x: number;
}

/** Slots that stay side by side, such as a couple. */
export type Block = Slot[];

/** The part of a family's lines that is below one row. */
export interface Link {
  family: Family;
  /** 'partners' leads one partner down to the other's row, 'union' joins them, and 'children' goes on. */
  stage: 'partners' | 'union' | 'children';
  row: number;
  above: Slot[];
  below: Slot[];
}

export interface SlotGrid {
  rows: Block[][];
  links: Link[];
}

/** Puts partners next to each other. With three or more partners, the rest go as near as possible. */
function blocksOf(slots: Map<string, Slot>, families: readonly Family[]): Block[] {
  const blocks = new Map([...slots.values()].map((slot) => [slot, [slot]]));
  const pairs = families.flatMap(({ partners }) =>
    partners.slice(1).map((id, i) => [getOrThrow(slots, partners[i] ?? id), getOrThrow(slots, id)] as const),
  );
  const isAtEnd = (slot: Slot) => [0, -1].some((end) => getOrThrow(blocks, slot).at(end) === slot);

  for (const mustTouch of [true, false]) {
    for (const [one, other] of pairs) {
      const [left, right] = [getOrThrow(blocks, one), getOrThrow(blocks, other)];
      if (left === right || one.row !== other.row) continue;
      if (mustTouch && !(isAtEnd(one) && isAtEnd(other))) continue;
      if (left.indexOf(one) < (left.length - 1) / 2) left.reverse();
      if (right.indexOf(other) > (right.length - 1) / 2) right.reverse();
      left.push(...right);
      for (const slot of right) blocks.set(slot, left);
    }
  }
  return [...new Set(blocks.values())];
}

/** Gives everyone one slot in a row, and lists the slots that each family's lines must join. */
export function assignSlots(members: readonly Member[], families: readonly Family[]): SlotGrid {
  const generations = generationsOf(members, families);
  const slots = new Map(
    members.map((member): [string, Slot] => [
      member.id,
      { member, row: getOrThrow(generations, member.id), width: CARD.width, x: 0 },
    ]),
  );
  const blocks = blocksOf(slots, families);
  const links: Link[] = [];

  for (const family of families) {
    const partners = family.partners.map((id) => getOrThrow(slots, id));
    const people = [...partners, ...family.children.map((id) => getOrThrow(slots, id))];
    const unionRow = Math.max(...partners.map(({ row }) => row));
    const lastRow = Math.max(unionRow, ...people.map(({ row }) => row - 1));
    let gap: Slot[] = [];
    for (let row = Math.min(...partners.map((partner) => partner.row)); row <= lastRow; row++) {
      const above = [...partners.filter((partner) => partner.row === row), ...gap];
      gap = row < lastRow ? [{ member: null, row: row + 1, width: 0, x: 0 }] : [];
      if (gap.length > 0) blocks.push(gap);
      const children = row < unionRow ? [] : people.filter((person) => person.row === row + 1);
      const stage = row < unionRow ? 'partners' : row === unionRow ? 'union' : 'children';
      links.push({ family, stage, row, above, below: [...children, ...gap] });
    }
  }

  const depth = Math.max(...generations.values()) + 1;
  const rows = Array.from({ length: depth }, (_, row) => blocks.filter((block) => block[0]?.row === row));
  return { rows, links };
}
