// A family is not a tree: when cousins marry, one ancestor is reached twice. Family tree libraries repeat
// such people. This is a layered (Sugiyama) graph layout, in which everyone has one card.

import { around, type Box } from '../../shared/camera/box.ts';
import { arrange } from './arrange.ts';
import { type Family, familiesOf, type Member } from './families.ts';
import { type LineKind, routeLines, spanOf } from './lines.ts';
import { assignSlots, CARD } from './rows.ts';

export type Segment = readonly [x1: number, y1: number, x2: number, y2: number];

export interface Line {
  /** The ids of the partners whose line it is. */
  partners: readonly string[];
  kind: LineKind;
  segments: Segment[];
}

export interface TreeLayout {
  /** The top left corner of each card, in reading order. The root's is at x = 0. */
  cards: { id: string; x: number; y: number }[];
  lines: Line[];
  root: Box;
  /** Around the root and their children. */
  withChildren: Box;
  bounds: Box;
}

const TIE_DROP = 44;
const ROW_MARGIN = 26;
const TRACK = 12;

/** Lays out a family. The first member is the root. */
export function layOut(members: readonly Member[]): TreeLayout {
  const grid = assignSlots(members, familiesOf(members));
  const slots = grid.rows.flat(2);
  const root = slots.find(({ member }) => member === members[0]);
  if (root) arrange(grid, root);
  const origin = (root?.x ?? 0) - CARD.width / 2;
  for (const each of slots) each.x -= origin;

  const cards: TreeLayout['cards'] = [];
  const lines: Line[] = [];
  let [top, bottom] = [0, 0];
  for (const [index, blocks] of grid.rows.entries()) {
    const row = blocks.flat();
    const links = grid.links.filter((link) => link.row === index);
    const { ties, bars } = routeLines(row, links);
    const [tieY, foot] = [top + TIE_DROP, top + CARD.height];
    const trackY = (track: number) => foot + ROW_MARGIN + track * TRACK;
    bottom = Math.max(foot, ...bars.map(({ track }) => trackY(track)));
    const nextTop = Math.max(bottom, trackY(0)) + ROW_MARGIN;

    const draw = ({ partners }: Family, kind: LineKind, segments: Segment[]) =>
      lines.push({ partners, kind, segments });

    for (const { member, x } of row) if (member) cards.push({ id: member.id, x: x - CARD.width / 2, y: top });
    for (const { family, stage, above } of links) {
      const segments = above.filter(({ member }) => !member).map(({ x }): Segment => [x, top, x, foot]);
      const kind = stage === 'children' ? 'descent' : family.bond;
      if (segments.length > 0) draw(family, kind, segments);
    }
    for (const { family, x, halfWidth } of ties)
      draw(family, family.bond, [[x - halfWidth, tieY, x + halfWidth, tieY]]);
    for (const bar of bars) {
      const [y, [left, right]] = [trackY(bar.track), spanOf(bar)];
      const drops = bar.tops.map(({ x, from }): Segment => {
        const start = from === 'slot' ? foot : from === 'tie' ? tieY : trackY(from.track);
        return [x, start, x, y];
      });
      const onward = bar.bottoms.map((x): Segment => [x, y, x, nextTop]);
      draw(bar.family, bar.kind, [...drops, [left, y, right, y], ...onward]);
    }
    top = nextTop;
  }

  const left = Math.min(...slots.map(({ x, width }) => x - width / 2));
  const right = Math.max(...slots.map(({ x, width }) => x + width / 2));
  const rootId = members[0]?.id ?? '';
  const children = new Set(members.filter(({ parents }) => parents.includes(rootId)).map(({ id }) => id));
  const rootBox = { x: 0, y: cards.find(({ id }) => id === rootId)?.y ?? 0, ...CARD };
  const childBoxes = cards.filter(({ id }) => children.has(id)).map(({ x, y }) => ({ x, y, ...CARD }));
  const bounds = { x: left, y: 0, width: right - left, height: bottom };
  return { cards, lines, root: rootBox, withChildren: around([rootBox, ...childBoxes]), bounds };
}
