import type { Block, Link, Slot, SlotGrid } from './rows.ts';

const BETWEEN_PARTNERS = 32;
const BETWEEN_BLOCKS = 36;
const ROUNDS = 40;
/** How far to one side of the root a child may be before the children are gathered in. */
const FURTHEST_CHILD = 400;

type Side = 'above' | 'below';

const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

export function middleOf(slots: readonly Slot[]): number {
  const xs = slots.map(({ x }) => x);
  return (Math.min(...xs) + Math.max(...xs)) / 2;
}

const widthOf = (block: Block) =>
  block.reduce((sum, { width }) => sum + width + BETWEEN_PARTNERS, -BETWEEN_PARTNERS);

function place(block: Block, left: number) {
  let edge = left;
  for (const slot of block) {
    slot.x = edge + slot.width / 2;
    edge += slot.width + BETWEEN_PARTNERS;
  }
}

/**
 * Shifts each block as near to its target as their order allows. Blocks that would overlap are pooled, and
 * move together to the average of their targets (the "pool adjacent violators" algorithm).
 */
function shiftBlocks(row: Block[], shiftOf: (block: Block) => number | null) {
  const pools: { blocks: Block[]; left: number; width: number; weight: number }[] = [];
  for (const block of row) {
    const shift = shiftOf(block);
    const left = middleOf(block) - widthOf(block) / 2 + (shift ?? 0);
    // A block with no target has almost no weight, so other blocks can push it aside.
    let pool = {
      blocks: [block],
      left,
      width: widthOf(block) + BETWEEN_BLOCKS,
      weight: shift === null ? 1e-4 : 1,
    };
    for (let last = pools.at(-1); last && last.left + last.width > pool.left; last = pools.at(-1)) {
      const weight = last.weight + pool.weight;
      pool = {
        blocks: [...last.blocks, ...pool.blocks],
        left: (last.left * last.weight + (pool.left - last.width) * pool.weight) / weight,
        width: last.width + pool.width,
        weight,
      };
      pools.pop();
    }
    pools.push(pool);
  }
  for (let { blocks, left } of pools) {
    for (const block of blocks) {
      place(block, left);
      left += widthOf(block) + BETWEEN_BLOCKS;
    }
  }
}

/** Sets every slot's `x`: finds an order with few crossings, then centres parents over their children. */
export function arrange({ rows, links }: SlotGrid, root: Slot) {
  const rootRow = root.row;
  const toward = { above: new Map<Slot, Link[]>(), below: new Map<Slot, Link[]>() };
  for (const link of links.filter(({ below }) => below.length > 0)) {
    for (const slot of link.below) toward.above.set(slot, [link]);
    for (const slot of link.above) toward.below.set(slot, [...(toward.below.get(slot) ?? []), link]);
  }
  const linksOf = (block: Block, side: Side) => block.flatMap((slot) => toward[side].get(slot) ?? []);

  function sort(row: Block[], side: Side) {
    const pulls = (block: Block) => linksOf(block, side).map((link) => middleOf(link[side]));
    const born = (block: Block) => block.find((slot) => toward.above.has(slot))?.member?.birthYear ?? 9999;
    const keys = new Map(
      row.map((block) => [block, pulls(block).length ? mean(pulls(block)) : middleOf(block)]),
    );
    row.sort((a, b) => (keys.get(a) ?? 0) - (keys.get(b) ?? 0) || born(a) - born(b));
    // When cousins marry, each goes on the side nearer to their own parents.
    if (side === 'above') {
      for (const block of row) if ((pulls(block)[0] ?? 0) > (pulls(block).at(-1) ?? 0)) block.reverse();
    }
    for (const block of row) place(block, -widthOf(block) / 2);
    shiftBlocks(row, () => 0);
  }

  function follow(row: Block[], side: Side) {
    const offsets = new Map<Link, number>();
    for (const link of new Set(linksOf(row.flat(), side))) {
      offsets.set(link, (middleOf(link.above) - middleOf(link.below)) * (side === 'above' ? 1 : -1));
    }
    shiftBlocks(row, (block) => {
      const shifts = linksOf(block, side).map((link) => offsets.get(link) ?? 0);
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
  // Children who are each centred over many descendants end up far from the root, and off the screen.
  const children = new Set(linksOf([root], 'below').flatMap(({ below }) => below));
  if ([...children].some(({ x }) => Math.abs(x - root.x) > FURTHEST_CHILD)) {
    shiftBlocks(rows[rootRow + 1] ?? [], (block) =>
      block.some((slot) => children.has(slot)) ? root.x - middleOf(block) : null,
    );
  }
  for (const slot of rows.flat(2)) slot.x = Math.round(slot.x);
}
