/** The item in the middle, when they are sorted by `key`. */
export function medianBy<Item>(items: Item[], key: (item: Item) => number): Item {
  const middle = items.toSorted((a, b) => key(a) - key(b))[Math.floor(items.length / 2)];
  if (middle === undefined) throw new Error('Nothing was measured, so there is no median.');
  return middle;
}

export const median = (values: number[]) => medianBy(values, (value) => value);
