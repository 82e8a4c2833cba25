import type { SQLWrapper } from 'drizzle-orm';
import type { Values } from '../../../db/query-builder.ts';
import { InputError } from '../input-error.ts';
import { ALLOWED } from './budget.ts';
import { decodeCursor } from './cursors.ts';
import { pagePerOwnerSql, pageSql, type Scan, valuePerOwnerSql } from './keyset.ts';
import { type ListQuery, statementFor } from './lists.ts';
import type { RawRow } from './loaders.ts';
import type { Reader } from './reader.ts';

export const LARGEST_PAGE = 100;
const MANY_ROWS = 5000;

export interface PageArgs {
  first?: number | null;
  after?: string | null;
  last?: number | null;
  before?: string | null;
  /** Every row, for plain lists. A list too long for the request's budget is refused, not cut short. */
  all?: boolean;
}

/** One owner's rows, in order. */
interface Slice<Row> {
  rows: Row[];
  /** Each row as SQLite gave it, with the sort keys that its cursor is made from. */
  rawRows: RawRow[];
  /** Whether `first` or `last` cut rows off that end. */
  cutEnd: boolean;
  cutStart: boolean;
}

const emptySlice = <Row>(): Slice<Row> => ({ rows: [], rawRows: [], cutEnd: false, cutStart: false });

/** The id of a list's owner. A root list, such as all people, has none. */
export type OwnerId = number | undefined;

const byIdAscending = (a: RawRow, b: RawRow) => a.id - b.id;
const byIdDescending = (a: RawRow, b: RawRow) => b.id - a.id;

export function checkSize(argument: string, size: number | null | undefined): void {
  if (size == null || (size >= 0 && size <= LARGEST_PAGE)) return;
  const fault = size < 0 ? 'cannot be negative' : `can be at most ${LARGEST_PAGE}`;
  throw new InputError(`\`${argument}\` ${fault}, but is ${size}.`);
}

/**
 * The same page of one list for each of several owners: the first ten residents of these houses.
 * Nothing is read until it is asked for, and then it is read for all the owners at once.
 */
export class PageSet<Row> {
  readonly scan: Scan;
  readonly #reader: Reader;
  readonly #args: PageArgs;
  readonly #owners: number[] | null;
  readonly #values: Values;
  #slices?: Map<unknown, Slice<Row>>;
  #aggregates?: Map<string, Map<unknown, unknown>>;

  constructor(
    reader: Reader,
    readonly query: ListQuery<Row>,
    args: PageArgs,
    owners: number[] | null,
    values?: Values,
  ) {
    checkSize('first', args.first);
    checkSize('last', args.last);
    this.scan = {
      backwards: args.first == null && args.last != null,
      after: args.after != null,
      before: args.before != null,
    };
    this.#reader = reader;
    this.#args = args;
    this.#owners = owners;
    this.#values = { ...values, owners: JSON.stringify(owners) };
    for (const side of ['after', 'before'] as const) {
      const cursor = args[side];
      if (cursor == null) continue;
      for (const [i, key] of decodeCursor(query, side, cursor).entries()) this.#values[`${side}${i}`] = key;
    }
  }

  isFor({ first, after, last, before, all }: PageArgs): boolean {
    const own = this.#args;
    return (
      first === own.first &&
      after === own.after &&
      last === own.last &&
      before === own.before &&
      all === own.all
    );
  }

  sliceOf(owner: OwnerId): Slice<Row> {
    this.#slices ??= this.#readSlices();
    return this.#slices.get(owner) ?? emptySlice();
  }

  /** Runs a select of one `value`, such as a count, over all the rows that match the filter. */
  aggregate(owner: OwnerId, name: string, build: (query: ListQuery<Row>) => SQLWrapper, limit = 0): unknown {
    this.#aggregates ??= new Map();
    const key = limit ? `${name} ${limit}` : name;
    let byOwner = this.#aggregates.get(key);
    if (!byOwner) {
      const statement = statementFor(this.query, this.query.loader.columns, name, () =>
        this.#owners ? valuePerOwnerSql(build(this.query)) : build(this.query),
      );
      byOwner = new Map();
      for (const row of this.#reader.all(statement, { ...this.#values, limit }))
        byOwner.set(row._owner, row.value);
      this.#aggregates.set(key, byOwner);
    }
    return byOwner.get(owner);
  }

  #readSlices(): Map<unknown, Slice<Row>> {
    const { query, scan } = this;
    const { first, last, all } = this.#args;
    const size = all ? ALLOWED.rows : (first ?? last ?? LARGEST_PAGE);
    const isLong = size * (this.#owners?.length ?? 1) > MANY_ROWS;
    const loader = query.loader.for?.(this.#reader) ?? query.loader;
    const statement = statementFor(
      query,
      loader.columns,
      `page ${scan.backwards} ${scan.after} ${scan.before} ${isLong}`,
      () => (this.#owners ? pagePerOwnerSql : pageSql)({ ...query, loader }, scan, isLong),
    );

    // One row more than was asked for tells whether there is another page.
    const slices = new Map<unknown, Slice<Row>>();
    for (const row of this.#reader.all(statement, { ...this.#values, limit: size + 1 })) {
      let slice = slices.get(row._owner);
      if (!slice) {
        slice = emptySlice();
        slices.set(row._owner, slice);
      }
      slice.rawRows.push(row);
    }

    const byId =
      query.keys.length === 1 &&
      (query.keys[0]?.descending === scan.backwards ? byIdAscending : byIdDescending);
    const kept: RawRow[] = [];
    for (const slice of slices.values()) {
      const { rawRows } = slice;
      if (byId && rawRows.length > 1) rawRows.sort(byId);
      if (rawRows.length > size) {
        rawRows.pop();
        slice[scan.backwards ? 'cutStart' : 'cutEnd'] = true;
      }
      if (scan.backwards) rawRows.reverse();
      // Given both sizes, Relay's specification applies `first`, and then `last` to what is left.
      if (last != null && rawRows.length > last) {
        rawRows.splice(0, rawRows.length - last);
        slice.cutStart = true;
      }
      for (const row of rawRows) kept.push(row);
    }

    // The rows of all the owners are one batch.
    const rows = loader.toRows(this.#reader, kept);
    let start = 0;
    for (const slice of slices.values()) {
      slice.rows = rows.slice(start, start + slice.rawRows.length);
      start += slice.rawRows.length;
    }
    return slices;
  }
}
