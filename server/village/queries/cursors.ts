import type { Value } from '../../../db/connection.ts';
import { InputError, quoted } from '../input-error.ts';
import type { SortKey } from './orders.ts';

// A cursor is a place in an order: the order's name and one row's sort keys. It is not a position,
// so rows may come and go around it, its own row included, and it still points to the same place.

interface Ordered {
  orderName: string;
  keys: SortKey[];
}

export function cursorFor({ orderName }: Ordered, place: Value[]): string {
  return Buffer.from(JSON.stringify([orderName, ...place])).toString('base64url');
}

function unpack(cursor: string): unknown[] {
  try {
    const contents: unknown = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    return Array.isArray(contents) ? contents : [];
  } catch {
    return [];
  }
}

export function placeOf(order: Ordered, argument: string, cursor: string): Value[] {
  const [orderName, ...place] = unpack(cursor);
  if (typeof orderName === 'string' && orderName !== order.orderName) {
    throw new InputError(
      `The cursor in \`${argument}\` is from another order or another kind of list. Keep \`orderBy\` the same from page to page.`,
    );
  }
  const fits = ({ type }: SortKey, i: number) =>
    type === 'number' ? Number.isSafeInteger(place[i]) : typeof place[i] === 'string';
  if (orderName !== order.orderName || place.length !== order.keys.length || !order.keys.every(fits)) {
    throw new InputError(
      `\`${argument}\` is not a valid cursor: ${quoted(cursor)}. Use an edge's \`cursor\`, or one from \`pageInfo\`.`,
    );
  }
  return place as Value[];
}
