import { eq, type SQL, sql } from 'drizzle-orm';
import type { Value, Values } from '../../../db/connection.ts';
import { type Batched, idsOf } from './batch.ts';
import { cursorFor } from './cursors.ts';
import { anyBeyondSql, countSql, type Side } from './keyset.ts';
import { type List, type ListArgs, type Selection, selectionName, selectionOf } from './lists.ts';
import { NO_OWNER, type PageArgs, PageSet } from './page-set.ts';
import type { Reader } from './reader.ts';

export interface Edge<Row, About = unknown> {
  node: Row;
  page: Page<Row, About>;
  index: number;
}

/** One page of one list. Each getter reads only what it needs, so a count costs nothing unasked. */
export class Page<Row, About = unknown> {
  /** Whatever else its edges need to know. */
  readonly about: About | undefined;
  readonly #ownerId: number;
  readonly #set: PageSet<Row>;

  constructor(set: PageSet<Row>, ownerId: number, about?: About) {
    this.about = about;
    this.#ownerId = ownerId;
    this.#set = set;
  }

  get nodes(): Row[] {
    return this.#set.rowsOf(this.#ownerId).rows;
  }

  get edges(): Edge<Row, About>[] {
    return this.nodes.map((node, index) => ({ node, page: this, index }));
  }

  get totalCount(): number {
    return Number(this.answer('count', countSql));
  }

  get hasNextPage(): boolean {
    return this.#set.rowsOf(this.#ownerId).cutEnd || this.#anyBeyond('before');
  }

  get hasPreviousPage(): boolean {
    return this.#set.rowsOf(this.#ownerId).cutStart || this.#anyBeyond('after');
  }

  /** The cursor of the edge at `index`, which counts from the end if it is negative. */
  cursorAt(index: number): string | null {
    const values = this.#set.rowsOf(this.#ownerId).values.at(index);
    return values ? cursorFor(this.#set.selection, this.#set.placeIn(values)) : null;
  }

  /** Asks something of all the rows that match the filter, on this page or not. */
  answer(question: string, write: (selection: Selection<Row>) => SQL, limit?: number): Value {
    return this.#set.answer(this.#ownerId, question, write, limit);
  }

  #anyBeyond(cursor: Side): boolean {
    return (
      this.#set.scan[cursor] && this.answer(`beyond ${cursor}`, (rows) => anyBeyondSql(rows, cursor)) === 1
    );
  }
}

export type Args<Filter = never, Field extends string = never> = PageArgs & ListArgs<Filter, Field>;

/** Asks for a list with no pages. */
export const WHOLE = { whole: true };

/** A page of a list that belongs to the whole village. */
export function villagePage<Row, Filter, Field extends string>(
  reader: Reader,
  list: List<Row, Filter, Field>,
  args: Args<Filter, Field>,
  values?: Values,
): Page<Row> {
  return new Page(new PageSet(reader, selectionOf(list, args), args, null, values), NO_OWNER);
}

/** A page of a list that belongs to `owner`, read together with those of the rest of its batch. */
export function ownedPage<Owner extends Batched<Owner>, Row, Filter, Field extends string, About>(
  owner: Owner,
  list: List<Row, Filter, Field>,
  args: Args<Filter, Field>,
  about?: About,
): Page<Row, About> {
  const { rows, reader } = owner.batch;
  const sets = owner.batch.once(selectionName(list, args), (): PageSet<Row>[] => []);
  let set = sets.find((each) => each.isFor(args));
  if (!set) {
    set = new PageSet(reader, selectionOf(list, args), args, idsOf(rows));
    sets.push(set);
  }
  return new Page(set, owner.id, about);
}

/** The edge that `row` has in a list, with the cursor that it has in the list's usual order. */
export function edgeOf<Row extends Batched<Row>, Filter, Field extends string>(
  row: Row,
  list: List<Row, Filter, Field>,
): Edge<Row> | undefined {
  const onlyRow = { ...list, name: `one of ${list.name}`, where: eq(list.kind.id, sql.placeholder('id')) };
  return villagePage(row.batch.reader, onlyRow, {}, { id: row.id }).edges[0];
}
