export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Box extends Point, Size {}

/** As in d3-zoom: a point of the drawing is shown at `point * k + (x, y)`. */
export interface Transform extends Point {
  k: number;
}

export function grow({ x, y, width, height }: Box, by: number): Box {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

export function around(boxes: readonly Box[]): Box {
  const x = boxes.reduce((least, box) => Math.min(least, box.x), Infinity);
  const y = boxes.reduce((least, box) => Math.min(least, box.y), Infinity);
  const right = boxes.reduce((most, box) => Math.max(most, box.x + box.width), -Infinity);
  const bottom = boxes.reduce((most, box) => Math.max(most, box.y + box.height), -Infinity);
  return { x, y, width: right - x, height: bottom - y };
}

export function overlaps(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export const scaleToFit = (box: Size, screen: Size) =>
  Math.min(screen.width / box.width, screen.height / box.height);

/** Centres a box on the screen. Unless a scale is given, the box is as large as fits. */
export function centreOn(box: Box, screen: Size, k = scaleToFit(box, screen)): Transform {
  return {
    x: screen.width / 2 - (box.x + box.width / 2) * k,
    y: screen.height / 2 - (box.y + box.height / 2) * k,
    k,
  };
}

/** The smallest change that brings a whole box into view. */
export function reveal(box: Box, screen: Size, transform: Transform): Transform {
  const { k } = transform;
  if (scaleToFit(box, screen) < k) return centreOn(box, screen);
  return {
    x: Math.min(Math.max(transform.x, -box.x * k), screen.width - (box.x + box.width) * k),
    y: Math.min(Math.max(transform.y, -box.y * k), screen.height - (box.y + box.height) * k),
    k,
  };
}

export function inView({ x, y, k }: Transform, screen: Size): Box {
  return { x: -x / k, y: -y / k, width: screen.width / k, height: screen.height / k };
}
