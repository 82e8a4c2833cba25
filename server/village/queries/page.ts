import { eq, type SQLWrapper, sql } from 'drizzle-orm';
import type { Values } from '../../../db/query-builder.ts';
import { type Batched, idsOf } from './batch.ts';
import { encodeCursor } from './cursors.ts';
import { anyBeyondSql, countSql, type Side } from './keyset.ts';
import { type List, type ListArgs, type ListQuery, listQueryFor, listQueryKey } from './lists.ts';
import { type OwnerId, type PageArgs, PageSet } from './page-set.ts';
import type { Reader } from './reader.ts';

export interface Edge<Row, Extra = unknown> {
  node: Row;
  page: Page<Row, Extra>;
  index: number;
}

/** One page of one list. Each getter reads only what it needs, so nothing is counted unless a count is asked for. */
export class Page<Row, Extra = unknown> {
  /** Extra data for the resolvers of its edges. */
  readonly extra: Extra | undefined;
  readonly #ownerId: OwnerId;
  readonly #set: PageSet<Row>;

  constructor(set: PageSet<Row>, ownerId: OwnerId, extra?: Extra) {
    this.extra = extra;
    this.#ownerId = ownerId;
    this.#set = set;
  }

  get nodes(): Row[] {
    return this.#set.sliceOf(this.#ownerId).rows;
  }

  get edges(): Edge<Row, Extra>[] {
    return this.nodes.map((node, index) => ({ node, page: this, index }));
  }

  get totalCount(): number {
    return this.#set.countIfFew(this.#ownerId) ?? Number(this.aggregate('count', countSql));
  }

  get hasNextPage(): boolean {
    return this.#set.sliceOf(this.#ownerId).cutEnd || this.#anyBeyond('before');
  }

  get hasPreviousPage(): boolean {
    return this.#set.sliceOf(this.#ownerId).cutStart || this.#anyBeyond('after');
  }

  /** The cursor of the edge at `index`, which counts from the end if it is negative. */
  cursorAt(index: number): string | null {
    const row = this.#set.sliceOf(this.#ownerId).rawRows.at(index);
    return row ? encodeCursor(this.#set.query, row) : null;
  }

  /** Computes one value over all the rows that match the filter, on this page or not. */
  aggregate(name: string, build: (query: ListQuery<Row>) => SQLWrapper, limit?: number): unknown {
    return this.#set.aggregate(this.#ownerId, name, build, limit);
  }

  #anyBeyond(cursor: Side): boolean {
    return (
      this.#set.scan[cursor] && this.aggregate(`beyond ${cursor}`, (rows) => anyBeyondSql(rows, cursor)) === 1
    );
  }
}

export type Args<Filter = never, Field extends string = never> = PageArgs & ListArgs<Filter, Field>;

/** Asks for a list with no pages. */
export const ALL_ROWS = { all: true };

/** A page of a list that belongs to the whole village. */
export function rootPage<Row, Filter, Field extends string>(
  reader: Reader,
  list: List<Row, Filter, Field>,
  args: Args<Filter, Field>,
  values?: Values,
): Page<Row> {
  return new Page(new PageSet(reader, listQueryFor(list, args), args, null, values), undefined);
}

/** A page of a list that belongs to `owner`, read together with those of the rest of its batch. */
export function ownedPage<Owner extends Batched<Owner>, Row, Filter, Field extends string, Extra>(
  owner: Owner,
  list: List<Row, Filter, Field>,
  args: Args<Filter, Field>,
  extra?: Extra,
  values?: Values,
): Page<Row, Extra> {
  const { rows, reader } = owner.batch;
  const sets = owner.batch.once(listQueryKey(list, args), (): PageSet<Row>[] => []);
  let set = sets.find((each) => each.isFor(args));
  if (!set) {
    set = new PageSet(reader, listQueryFor(list, args), args, idsOf(rows), values);
    sets.push(set);
  }
  return new Page(set, owner.id, extra);
}

/** The edge that `row` has in a list, with the cursor that it has in the list's default order. */
export function edgeOf<Row extends Batched<Row>, Filter, Field extends string>(
  row: Row,
  list: List<Row, Filter, Field>,
): Edge<Row> | undefined {
  const onlyRow = { ...list, name: `one of ${list.name}`, where: eq(list.loader.id, sql.placeholder('id')) };
  return rootPage(row.batch.reader, onlyRow, {}, { id: row.id }).edges[0];
}
