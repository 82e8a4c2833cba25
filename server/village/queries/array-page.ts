import { sql } from 'drizzle-orm';
import { decodeCursor, encodeCursor } from './cursors.ts';
import { numberKey, type SortKey } from './orders.ts';
import { checkSize, LARGEST_PAGE, type PageArgs } from './page-set.ts';

/** A list that is computed and not stored: those of some sorted ids that `has` accepts. */
export interface ComputedList<Row> {
  type: string;
  ids: Float64Array;
  has(id: number): boolean;
  load(ids: number[]): Row[];
}

/** Like `Page`, for a computed list. It tests no more ids than it has to. */
export class ArrayPage<Row> {
  readonly nodes: Row[];
  readonly hasPreviousPage: boolean;
  readonly hasNextPage: boolean;
  readonly #list: ComputedList<Row>;
  readonly #ids: number[] = [];
  readonly #order: { orderName: string; keys: SortKey[] };

  constructor(list: ComputedList<Row>, { first, last, after, before }: PageArgs) {
    checkSize('first', first);
    checkSize('last', last);
    this.#list = list;
    this.#order = { orderName: list.type, keys: [numberKey(sql`id`)] };
    const idIn = (side: string, cursor: string) => Number(decodeCursor(this.#order, side, cursor)[0]);
    let low = after == null ? -Infinity : idIn('after', after);
    let high = before == null ? Infinity : idIn('before', before);

    const isBackwards = first == null && last != null;
    const size = first ?? last ?? LARGEST_PAGE;
    for (const id of isBackwards ? list.ids.toReversed() : list.ids) {
      if (id <= low || id >= high || !list.has(id)) continue;
      if (this.#ids.length < size) this.#ids.push(id);
      else if (isBackwards) low = id;
      else high = id;
    }
    if (isBackwards) this.#ids.reverse();
    // Given both sizes, Relay's specification applies `first`, and then `last` to what is left.
    else if (last != null) low = this.#ids.splice(0, this.#ids.length - last).at(-1) ?? low;

    this.nodes = list.load(this.#ids);
    this.hasPreviousPage = list.ids.some((id) => id <= low && list.has(id));
    this.hasNextPage = list.ids.some((id) => id >= high && list.has(id));
  }

  get edges() {
    return this.nodes.map((node, index) => ({ node, page: this, index }));
  }

  get totalCount(): number {
    return this.#list.ids.filter(this.#list.has).length;
  }

  cursorAt(index: number): string | null {
    const id = this.#ids.at(index);
    return id === undefined ? null : encodeCursor(this.#order, { id });
  }
}
