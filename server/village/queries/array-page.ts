import { sql } from 'drizzle-orm';
import { decodeCursor, encodeCursor } from './cursors.ts';
import { numberKey, type SortKey } from './orders.ts';
import { checkSize, LARGEST_PAGE, type PageArgs } from './page-set.ts';

/** Like `Page`, for a list that is computed and not stored. Its cursors hold one of its sorted ids. */
export class ArrayPage<Row> {
  readonly nodes: Row[];
  readonly totalCount: number;
  readonly hasPreviousPage: boolean;
  readonly hasNextPage: boolean;
  readonly #ids: number[];
  readonly #order: { orderName: string; keys: SortKey[] };

  constructor(type: string, ids: Float64Array, args: PageArgs, load: (ids: number[]) => Row[]) {
    const { first, last, after, before } = args;
    checkSize('first', first);
    checkSize('last', last);
    this.#order = { orderName: type, keys: [numberKey(sql`id`)] };
    const idIn = (side: string, cursor: string) => Number(decodeCursor(this.#order, side, cursor)[0]);
    const countUpTo = (most: number) => ids.findLastIndex((id) => id <= most) + 1;

    let start = after == null ? 0 : countUpTo(idIn('after', after));
    let end = before == null ? ids.length : countUpTo(idIn('before', before) - 1);
    if (first != null || last == null) end = Math.min(end, start + (first ?? LARGEST_PAGE));
    if (last != null) start = Math.max(start, end - last);

    this.#ids = [...ids.subarray(start, end)];
    this.nodes = load(this.#ids);
    this.totalCount = ids.length;
    this.hasPreviousPage = start > 0;
    this.hasNextPage = end < ids.length;
  }

  get edges() {
    return this.nodes.map((node, index) => ({ node, page: this, index }));
  }

  cursorAt(index: number): string | null {
    const id = this.#ids.at(index);
    return id === undefined ? null : encodeCursor(this.#order, { id });
  }
}
