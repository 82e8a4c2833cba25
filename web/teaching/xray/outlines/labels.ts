import { type Box, overlaps } from '../../../shared/camera/box.ts';
import { groupBy } from '../group-by.ts';

interface Named {
  key: string;
  name: string;
  box: Box;
}

// outlines.css gives labels a monospace font, so their size is known without measuring.
const HEIGHT = 18;
const widthOf = (name: string) => Math.ceil(name.length * 7.3) + 10;

/** At most this many of a fragment's outlines get a label. The rest are known by their colour. */
const CONSIDERED = 24;

const areaOf = (box: Box | null) => (box ? box.width * box.height : 0);
const overlapOf = (a: Box, b: Box) => areaOf(intersection(a, b));

/** The box in which two boxes overlap. */
export function intersection(a: Box, b: Box): Box | null {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : null;
}

/** Where an outline's label might go, best first: on its top edge, on its bottom edge, or beside it. */
export function placesFor({ name, box }: Named, stage: Box): Box[] {
  const width = widthOf(name);
  const [right, bottom] = [box.x + box.width, box.y + box.height];
  // The label goes inside a large outline, and outside a small one.
  const isLarge = box.width > 2 * width && box.height > 3 * HEIGHT;
  const rows = isLarge
    ? [box.y, box.y - HEIGHT, bottom - HEIGHT, bottom]
    : [box.y - HEIGHT, box.y, bottom, bottom - HEIGHT];
  const columns = [box.x, right - width, box.x + (box.width - width) / 2];
  return [...rows.flatMap((y) => columns.map((x) => ({ x, y }))), { x: right, y: box.y }]
    .filter(({ y }) => y >= 0 && y + HEIGHT <= stage.height)
    .map(({ x, y }) => ({ x: Math.max(0, Math.min(x, stage.width - width)), y, width, height: HEIGHT }));
}

/**
 * Places labels, by outline key, so that none overlap. Each name is placed once, where it hides the least
 * `content`. It is repeated on other large outlines where it hides nothing.
 */
export function placeLabels(outlines: Named[], stage: Box, content: Box[]): Map<string, Box> {
  const placed = new Map<string, Box>();
  const isFree = (place: Box) => ![...placed.values()].some((other) => overlaps(place, other));
  const hiddenBy = (place: Box) => content.reduce((sum, box) => sum + overlapOf(place, box), 0);
  const groups = [...groupBy(outlines, ({ name }) => name).values()].map((all) => all.slice(0, CONSIDERED));

  for (const group of groups) {
    let best: { key: string; place: Box; hidden: number } | undefined;
    for (const outline of group) {
      for (const place of placesFor(outline, stage).filter(isFree)) {
        const hidden = hiddenBy(place);
        if (hidden < (best?.hidden ?? Infinity)) best = { key: outline.key, place, hidden };
      }
      if (best?.hidden === 0) break;
    }
    if (best) placed.set(best.key, best.place);
  }

  for (const group of groups) {
    for (const outline of group) {
      const { key, name, box } = outline;
      if (placed.has(key) || box.width < widthOf(name) || box.height < 2 * HEIGHT) continue;
      // In a list, a label above one row would seem to belong to the previous row.
      const isOnNeighbour = (place: Box) =>
        group.some((other) => other !== outline && overlapOf(place, other.box) > areaOf(place) / 2);
      const place = placesFor(outline, stage)
        .filter(({ x, y }) => y <= box.y && x < box.x + box.width)
        .find((each) => isFree(each) && !isOnNeighbour(each) && hiddenBy(each) === 0);
      if (place) placed.set(key, place);
    }
  }
  return placed;
}
