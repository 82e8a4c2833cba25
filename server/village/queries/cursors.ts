import { InputError, quoted } from '../input-error.ts';
import { keyName } from './keyset.ts';
import type { RawRow } from './loaders.ts';
import type { SortKey } from './orders.ts';

// A cursor holds the name of an order and one row's sort keys. It is not a row number, so it stays
// valid when rows are added or removed, even its own row.

interface Ordered {
  orderName: string;
  keys: SortKey[];
}

export function encodeCursor({ orderName, keys }: Ordered, row: RawRow): string {
  const contents: unknown[] = [orderName];
  for (let i = 0; i < keys.length; i++) contents.push(row[keyName(keys, i)]);
  return Buffer.from(JSON.stringify(contents)).toString('base64url');
}

function unpack(cursor: string): unknown[] {
  try {
    const contents: unknown = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    return Array.isArray(contents) ? contents : [];
  } catch {
    return [];
  }
}

export function decodeCursor(order: Ordered, argument: string, cursor: string): unknown[] {
  const [orderName, ...values] = unpack(cursor);
  if (typeof orderName === 'string' && orderName !== order.orderName) {
    throw new InputError(
      `The cursor in \`${argument}\` is from another order or another kind of list. Keep \`orderBy\` the same from page to page.`,
    );
  }
  const fits = ({ type }: SortKey, i: number) =>
    type === 'number' ? Number.isSafeInteger(values[i]) : typeof values[i] === 'string';
  if (orderName !== order.orderName || values.length !== order.keys.length || !order.keys.every(fits)) {
    throw new InputError(
      `\`${argument}\` is not a valid cursor: ${quoted(cursor)}. Use an edge's \`cursor\`, or one from \`pageInfo\`.`,
    );
  }
  return values;
}
