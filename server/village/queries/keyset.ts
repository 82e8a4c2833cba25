import { and, eq, or, type SQL, sql } from 'drizzle-orm';
import type { SQLiteTable } from 'drizzle-orm/sqlite-core';
import { ALLOWED } from './budget.ts';
import { OWNER, type Selection } from './lists.ts';
import { commas } from './loaders.ts';
import { numberKey, type SortKey } from './orders.ts';

// The SQL of paging. There is no OFFSET: a page starts from the sort keys in a cursor, which an
// index can go straight to, so the last page costs what the first does.

export type Side = 'after' | 'before';

/** Which way a page is read, and which of the two cursors bound it. */
export interface Scan {
  backwards: boolean;
  after: boolean;
  before: boolean;
}

// SQLite plans a statement anew for each value bound to a bare LIMIT, but not to an expression.
export const LIMIT = sql`limit cast(${sql.placeholder('limit')} as integer)`;
const OWNERS = sql`json_each(${sql.placeholder('owners')}) owner`;

/** One of a cursor's keys. The cast is for the search index, which cannot seek to a real number. */
function cursorKey(cursor: Side, { type }: SortKey, i: number) {
  const value = sql.placeholder(`${cursor}${i}`);
  return type === 'number' ? sql`cast(${value} as integer)` : value;
}

/**
 * The ways for a row to lie on one `side` of a cursor. After (Jones, Nia, 17) come later families,
 * Joneses with later names, and Nia Joneses with higher ids. Each way is one stretch of an index.
 */
function stretches(keys: SortKey[], side: Side, cursor: Side, orAt = false): (SQL | undefined)[] {
  return keys.map((key, i) => {
    const ties = keys.slice(0, i).map((tied, j) => sql`${tied.value} = ${cursorKey(cursor, tied, j)}`);
    const operator =
      ((side === 'after') !== key.descending ? '>' : '<') + (orAt && i === keys.length - 1 ? '=' : '');
    return and(...ties, sql`${key.value} ${sql.raw(operator)} ${cursorKey(cursor, key, i)}`);
  });
}

// Every select here starts with the id, which is the last sort key, and ends with the other keys.
const withKeys = (columns: SQL, keys: SortKey[]) =>
  commas([columns, ...keys.slice(0, -1).map((key, i) => sql`${key.value} as ${sql.raw(`key${i}`)}`)]);

function orderBy(keys: SortKey[], backwards: boolean): SQL {
  const terms = keys.map(
    (key, i) => (i < keys.length - 1 ? `key${i}` : 'id') + (key.descending === backwards ? '' : ' desc'),
  );
  return sql.raw(`order by ${terms.join(', ')}`);
}

/**
 * One page. SQLite merges the stretches as it goes, and stops at the limit. Of two bounds on one
 * column it seeks to the first that it is given, so the cursor's comes before the filter's.
 */
function onePage(columns: SQL, table: SQLiteTable, where: SQL, keys: SortKey[], scan: Scan): SQL {
  const [start, end] = scan.backwards ? (['before', 'after'] as const) : (['after', 'before'] as const);
  const beforeTheEnd = scan[end] ? or(...stretches(keys, end, end)) : undefined;
  const selects = (scan[start] ? stretches(keys, start, start) : [undefined]).map(
    (stretch) =>
      sql`select ${withKeys(columns, keys)} from ${table} where ${and(stretch, where, beforeTheEnd)}`,
  );
  return sql`${sql.join(selects, sql` union all `)} ${orderBy(keys, scan.backwards)} ${LIMIT}`;
}

/** Selects a page: each row's columns, then its sort keys. */
export function pageSql<Row>({ kind, where, keys }: Selection<Row>, scan: Scan): SQL {
  return onePage(kind.columns, kind.table, where, keys, scan);
}

/**
 * The same for many owners, with the owner's id last. The inner limit is each owner's page size; the
 * outer one only stops a request from reading on when its budget is sure to refuse it. Rows that go
 * by id alone come in no promised order, as it is quicker for the caller to sort those.
 */
export function pagePerOwnerSql<Row>({ kind, where, keys, links }: Selection<Row>, scan: Scan): SQL {
  const ids = links
    ? onePage(sql`${links.to} as id`, links.to.table, eq(links.from, OWNER), [numberKey(links.to)], scan)
    : onePage(sql`${kind.id} as id`, kind.table, where, keys, scan);
  return sql`
    select ${withKeys(kind.columns, keys)}, ${OWNER} from ${OWNERS} cross join ${kind.table}
    where ${kind.id} in (select id from (${ids}))
    ${keys.length > 1 ? orderBy(keys, scan.backwards) : undefined} limit ${sql.raw(String(ALLOWED.rows + 1))}`;
}

/** Whether any row is left out by a cursor: at or before `after`, or at or after `before`. */
export function anyBeyondSql<Row>({ kind, where, keys }: Selection<Row>, cursor: Side): SQL {
  const found = stretches(keys, cursor === 'after' ? 'before' : 'after', cursor, true).map(
    (stretch) => sql`exists (select 1 from ${kind.table} where ${and(stretch, where)})`,
  );
  return sql`select case when ${or(...found)} then 1 else 0 end`;
}

export function countSql<Row>({ tally, where }: Selection<Row>): SQL {
  return sql`select ${tally.total} from ${tally.table} where ${where}`;
}

/** Runs a query that gives one value for each owner, with the owner's id beside it. */
export function valuePerOwnerSql(query: SQL): SQL {
  return sql`select (${query}), ${OWNER} from ${OWNERS}`;
}
