import type { SQLWrapper } from 'drizzle-orm';
import type { RawQuery, Values } from '../../../db/query-builder.ts';
import { InputError } from '../input-error.ts';
import { ALLOWED } from './budget.ts';
import { decodeCursor } from './cursors.ts';
import { allPerOwnerSql, pagePerOwnerSql, pageSql, type Scan, valuePerOwnerSql } from './keyset.ts';
import { type ListQuery, statementFor } from './lists.ts';
import type { Loader, RawRow } from './loaders.ts';
import type { Reader } from './reader.ts';

export const LARGEST_PAGE = 100;
/** A page of this size usually holds a whole list that is marked `areFew`. */
const FEW_ROWS = 10;
/** A statement that may give more than this must be able to stop in the middle. */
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
  rowsRead: number;
  /** Whether `first` or `last` cut rows off that end. */
  cutEnd: boolean;
  cutStart: boolean;
}

const emptySlice = <Row>(): Slice<Row> => ({
  rows: [],
  rawRows: [],
  rowsRead: 0,
  cutEnd: false,
  cutStart: false,
});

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
  readonly #mostIfFew: number;
  #hasReadAll = false;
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
    // It may cost a second statement, so it is left to compiled queries, which have no SQL log to confuse.
    const first = args.first ?? 0;
    const most = first * (owners?.length ?? 0);
    const mayBeFew = query.areFew && reader.usedColumns && !this.scan.after && !this.scan.before;
    this.#mostIfFew = mayBeFew && first >= FEW_ROWS && most <= MANY_ROWS ? most : 0;
    this.#values = { limit: 0, owners: owners && JSON.stringify(owners), ...values };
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

  /** An owner's count, if reading the page gives that too. */
  countIfFew(owner: OwnerId): number | undefined {
    const slice = this.#mostIfFew > 0 ? this.sliceOf(owner) : undefined;
    return this.#hasReadAll ? slice?.rowsRead : undefined;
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
      for (const row of this.#read(statement, limit)) byOwner.set(row._owner, row.value);
      this.#aggregates.set(key, byOwner);
    }
    return byOwner.get(owner);
  }

  #read(statement: RawQuery<RawRow>, limit: number): RawRow[] {
    this.#values.limit = limit;
    return this.#reader.all(statement, this.#values);
  }

  /** One row more than was asked for tells whether there is another page. */
  #readPages(loader: Loader<Row>, size: number): RawRow[] {
    const { query, scan } = this;
    const isLong = size * (this.#owners?.length ?? 1) > MANY_ROWS;
    const purpose = `page ${scan.backwards} ${scan.after} ${scan.before} ${isLong}`;
    const statement = statementFor(query, loader.columns, purpose, () =>
      (this.#owners ? pagePerOwnerSql : pageSql)({ ...query, loader }, scan, isLong),
    );
    return this.#read(statement, size + 1);
  }

  /** All the rows of all the owners, if they are as few as expected. */
  #readFew(loader: Loader<Row>): RawRow[] | undefined {
    if (this.#mostIfFew === 0) return undefined;
    const statement = statementFor(this.query, loader.columns, 'few', () =>
      allPerOwnerSql({ ...this.query, loader }),
    );
    const rows = this.#read(statement, this.#mostIfFew + 1);
    this.#hasReadAll = rows.length <= this.#mostIfFew;
    return this.#hasReadAll ? rows : undefined;
  }

  #readSlices(): Map<unknown, Slice<Row>> {
    const { query, scan } = this;
    const { first, last, all } = this.#args;
    const size = all ? ALLOWED.rows : (first ?? last ?? LARGEST_PAGE);
    const loader = query.loader.for?.(this.#reader) ?? query.loader;

    const slices = new Map<unknown, Slice<Row>>();
    for (const row of this.#readFew(loader) ?? this.#readPages(loader, size)) {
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
      slice.rowsRead = rawRows.length;
      if (byId && rawRows.length > 1) rawRows.sort(byId);
      if (rawRows.length > size) {
        rawRows.length = size;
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
