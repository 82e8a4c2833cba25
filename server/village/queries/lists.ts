import { and, count, type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import type { SQLiteColumn, SQLiteTable } from 'drizzle-orm/sqlite-core';
import { LRUCache } from 'lru-cache';
import { prepareRaw, type RawQuery } from '../../../db/query-builder.ts';
import { checkedFilter } from './filter-limits.ts';
import type { Columns, Loader, RawRow } from './loaders.ts';
import type { Condition } from './operators.ts';
import { numberKey, type Order, type Sortable, type SortKey } from './orders.ts';

/** In a list's `where`, the id of the row that the list belongs to: the house, for its residents. */
export const OWNER = sql`owner.value`;

/** Rows that can be filtered, sorted, counted and paged: all people, or a house's residents. */
export interface List<Row, Filter = never, Field extends string = never> {
  /** Unique among lists. */
  name: string;
  loader: Loader<Row>;
  where?: SQL;
  matches?: Condition<Filter>;
  orders?: Record<Field, Sortable>;
  /** The order when none is asked for. Every order ends in the id, so that no two rows tie. */
  defaultOrder?: Order<Field>[];
  newestFirst?: boolean;
  /** A link table that gives the same rows as `where`. An unfiltered page of ids is read from it alone. */
  links?: Links;
  /** Whether an owner seldom has more than a page of them. */
  areFew?: boolean;
  /** A condition that the filter implies and the order's index can use, to skip rows that cannot match. */
  indexHint?: (filter: Filter, order: Order<Field> | undefined) => SQL | undefined;
  /** A quicker way to count the rows that match a filter, where there is one. */
  counter?: (filter: Filter | null | undefined) => Counter | undefined;
}

export interface Links {
  from: SQLiteColumn;
  to: SQLiteColumn;
}

/** `select ${total} from ${table} where …` counts rows. */
export interface Counter {
  table: SQLiteTable | SQL;
  total: SQL;
}

export interface ListArgs<Filter = never, Field extends string = never> {
  filter?: Filter | null;
  orderBy?: readonly Order<Field>[] | null;
}

/** A list under one filter and order. */
export interface ListQuery<Row> {
  loader: Loader<Row>;
  where: SQL | undefined;
  counter: Counter;
  links: Links | undefined;
  areFew: boolean;
  /** The last is the id. */
  keys: SortKey[];
  /** Names the order inside a cursor. */
  orderName: string;
  /** The statements prepared for it so far, by their columns and their purpose. */
  statements: WeakMap<Columns, Map<string, RawQuery<RawRow>>>;
}

export function statementFor<Row>(
  { statements }: ListQuery<Row>,
  columns: Columns,
  purpose: string,
  build: () => SQLWrapper,
) {
  const known = statements.get(columns)?.get(purpose);
  if (known) return known;
  const statement = prepareRaw<RawRow>(build());
  statements.set(columns, (statements.get(columns) ?? new Map()).set(purpose, statement));
  return statement;
}

function buildListQuery<Row, Filter, Field extends string>(
  list: List<Row, Filter, Field>,
  { filter, orderBy }: ListArgs<Filter, Field>,
): ListQuery<Row> {
  const { loader } = list;
  const order = orderBy?.length ? orderBy : (list.defaultOrder ?? []);
  const keys = new Map<Field, SortKey>();
  let orderName = loader.type;
  for (const { field, direction } of order) {
    // A field that is named twice cannot break a tie the second time.
    if (!list.orders || keys.has(field)) continue;
    keys.set(field, list.orders[field][direction ?? 'asc']);
    orderName += direction === 'desc' ? ` -${field}` : ` ${field}`;
  }
  const filtered =
    filter == null ? [] : [list.matches?.(checkedFilter(filter)), list.indexHint?.(filter, order[0])];
  const isPlain = filter == null && keys.size === 0;

  return {
    loader,
    where: and(list.where, ...filtered),
    counter: list.counter?.(filter) ?? { table: loader.table, total: count() },
    links: isPlain ? list.links : undefined,
    areFew: isPlain && list.areFew === true,
    keys: [...keys.values(), numberKey(loader.id, list.newestFirst)],
    orderName,
    statements: new WeakMap(),
  };
}

// Building SQL takes longer than running it, and clients repeat the same filters and orders.
const recent = new LRUCache<string, object>({
  max: 2000,
  maxSize: 500_000,
  sizeCalculation: (_, name) => name.length,
});

// A variable's value may be large, and is the same object for every row, so it is turned to text once.
const texts = new WeakMap<object, string>();

function textOf(argument: unknown): string {
  if (typeof argument !== 'object' || argument === null) return '';
  const text = texts.get(argument) ?? JSON.stringify(argument);
  texts.set(argument, text);
  return text;
}

export function listQueryKey(list: { name: string }, { filter, orderBy }: ListArgs<unknown, string>): string {
  return list.name + textOf(filter) + textOf(orderBy);
}

export function listQueryFor<Row, Filter, Field extends string>(
  list: List<Row, Filter, Field>,
  args: ListArgs<Filter, Field>,
): ListQuery<Row> {
  const name = listQueryKey(list, args);
  const known = recent.get(name) as ListQuery<Row> | undefined;
  if (known) return known;
  const query = buildListQuery(list, args);
  recent.set(name, query);
  return query;
}
