import {
  and,
  asc,
  desc,
  eq,
  exists,
  inArray,
  or,
  type Placeholder,
  type SQL,
  type SQLWrapper,
  sql,
} from 'drizzle-orm';
import type { SQLiteTable } from 'drizzle-orm/sqlite-core';
import { inTime } from '../../../db/connection.ts';
import { qb } from '../../../db/query-builder.ts';
import { ALLOWED } from './budget.ts';
import { type ListQuery, OWNER } from './lists.ts';
import { aliased, type Columns } from './loaders.ts';
import { numberKey, type SortKey } from './orders.ts';

// The SQL for keyset pagination. There is no OFFSET: a page starts from the sort keys in a cursor.
// An index can seek straight to those, so the last page costs no more than the first.

export type Side = 'after' | 'before';

/** Which way a page is read, and which of the two cursors were given. */
export interface Scan {
  backwards: boolean;
  after: boolean;
  before: boolean;
}

/** A statement that may give many rows checks the time as it goes. */
const inTimeIf = (isLong: boolean, id: SQLWrapper) => (isLong ? inTime(id) : undefined);

export const LIMIT = sql.placeholder('limit');

const OWNERS = sql`json_each(${sql.placeholder('owners')}) owner`;

/** The name under which a sort key is selected. The last key is always the id. */
export const keyName = (keys: SortKey[], i: number) => (i < keys.length - 1 ? `_key${i}` : 'id');

const keyColumns = (keys: SortKey[]) =>
  aliased(Object.fromEntries(keys.map((key, i) => [keyName(keys, i), key.value])));

const orderBy = (keys: SortKey[], { backwards }: Scan) =>
  keys.map((key, i) => (key.descending === backwards ? asc : desc)(sql.identifier(keyName(keys, i))));

/** One of a cursor's keys. The cast is for the search index, which cannot seek to a real number. */
function cursorKey(cursor: Side, { type }: SortKey, i: number) {
  const value = sql.placeholder(`${cursor}${i}`);
  return type === 'number' ? sql`cast(${value} as integer)` : value;
}

/**
 * The index ranges that lie on one `side` of a cursor. After (Jones, Nia, 17) there are three: later
 * families, Joneses with later names, and Nia Joneses with higher ids.
 */
function ranges(keys: SortKey[], side: Side, cursor: Side, isInclusive = false): (SQL | undefined)[] {
  return keys.map((key, i) => {
    const ties = keys.slice(0, i).map((tied, j) => eq(tied.value, cursorKey(cursor, tied, j)));
    const operator =
      ((side === 'after') !== key.descending ? '>' : '<') + (isInclusive && i === keys.length - 1 ? '=' : '');
    return and(...ties, sql`${key.value} ${sql.raw(operator)} ${cursorKey(cursor, key, i)}`);
  });
}

/**
 * One page, as a union of its ranges, which SQLite merges until it reaches the limit. Given two bounds
 * on one column, SQLite seeks to the first, so the cursor's condition comes before the filter's.
 */
function onePage(columns: Columns, table: SQLiteTable, where: SQL | undefined, keys: SortKey[], scan: Scan) {
  const [start, end] = scan.backwards ? (['before', 'after'] as const) : (['after', 'before'] as const);
  const beforeEnd = scan[end] ? or(...ranges(keys, end, end)) : undefined;
  const select = (range: SQL | undefined) =>
    qb
      .select({ ...columns, ...keyColumns(keys) })
      .from(table)
      .where(and(range, where, beforeEnd))
      .$dynamic();
  const [first, ...rest] = scan[start] ? ranges(keys, start, start) : [];
  const page = select(first);
  for (const range of rest) page.unionAll(select(range));
  return page.orderBy(...orderBy(keys, scan)).limit(LIMIT);
}

/** Selects a page: each row's columns and its sort keys. */
export function pageSql<Row>(
  { loader, where, keys }: ListQuery<Row>,
  scan: Scan,
  isLong: boolean,
): SQLWrapper {
  return onePage(loader.columns, loader.table, and(where, inTimeIf(isLong, loader.id)), keys, scan);
}

/**
 * Selects a page for each of many owners, with the owner's id as `_owner`. The inner limit is the page
 * size. The outer one stops the read once the budget is sure to refuse it. Rows that are ordered by id
 * alone are left for the caller to sort, which is quicker.
 */
export function pagePerOwnerSql<Row>(
  { loader, where, keys, links }: ListQuery<Row>,
  scan: Scan,
  isLong: boolean,
): SQLWrapper {
  const page = links
    ? onePage({}, links.to.table, eq(links.from, OWNER), [numberKey(links.to)], scan)
    : onePage({}, loader.table, where, keys, scan);
  return qb
    .select({ ...loader.columns, ...keyColumns(keys), ...aliased({ _owner: OWNER }) })
    .from(OWNERS)
    .crossJoin(loader.table)
    .where(and(inArray(loader.id, sql`(select id from ${page})`), inTimeIf(isLong, loader.id)))
    .orderBy(...(keys.length > 1 ? orderBy(keys, scan) : []))
    .limit(sql.raw(String(ALLOWED.rows + 1)) as SQLWrapper as Placeholder);
}

/** Selects all the rows of each owner, up to a limit on them all. It is quicker than a page for each. */
export function allPerOwnerSql<Row>({ loader, where, links }: ListQuery<Row>): SQLWrapper {
  const select = qb
    .select({ ...loader.columns, ...aliased({ _owner: OWNER }) })
    .from(OWNERS)
    .$dynamic();
  if (links) select.crossJoin(links.to.table);
  return select
    .crossJoin(loader.table)
    .where(links ? and(eq(links.from, OWNER), eq(loader.id, links.to)) : where)
    .limit(LIMIT);
}

/** Whether a cursor leaves any row out: one at or before `after`, or at or after `before`. */
export function anyBeyondSql<Row>({ loader, where, keys }: ListQuery<Row>, cursor: Side): SQLWrapper {
  const found = ranges(keys, cursor === 'after' ? 'before' : 'after', cursor, true).map((range) =>
    exists(qb.select({ one: sql`1` }).from(loader.table).where(and(range, where))),
  );
  // Inside a `case`, SQLite stops at the first range that has a row.
  return sql`select case when ${or(...found)} then 1 else 0 end as value`;
}

export function countSql<Row>({ counter, where }: ListQuery<Row>): SQLWrapper {
  return qb
    .select(aliased({ value: counter.total }))
    .from(counter.table)
    .where(where);
}

/** Runs a select of one `value` for each owner. */
export function valuePerOwnerSql(select: SQLWrapper): SQLWrapper {
  return qb.select(aliased({ value: sql`(${select.getSQL()})`, _owner: OWNER })).from(OWNERS);
}
