import { and, type SQL, sql } from 'drizzle-orm';
import type { SQLiteColumn } from 'drizzle-orm/sqlite-core';
import { LRUCache } from 'lru-cache';
import { type Statement, statement } from '../../../db/connection.ts';
import type { Kind } from './loaders.ts';
import { type Condition, checkedFilter } from './lookups.ts';
import { numberKey, type Order, type Sortable, type SortKey } from './orders.ts';

/** In a list's `where`, the id of the row that the list belongs to: the house, for its residents. */
export const OWNER = sql`owner.value`;

/** Some rows that can be filtered, sorted, counted and paged: all people, or a house's residents. */
export interface List<Row, Filter = never, Field extends string = never> {
  /** Unique among lists. */
  name: string;
  kind: Kind<Row>;
  where?: SQL;
  matches?: Condition<Filter>;
  orders?: Record<Field, Sortable>;
  /** The order when none is asked for. Every order ends in the id, so that no two rows tie. */
  usualOrder?: Order<Field>[];
  newestFirst?: boolean;
  /** Where a table of links says the same as `where`, a page of ids can be read off that. */
  links?: Links;
  /** A condition that the filter implies and the order's index can use, to skip rows that cannot match. */
  shortcut?: (filter: Filter, order: Order<Field> | undefined) => SQL | undefined;
  /** A quicker way to count the rows that match a filter, where there is one. */
  tally?: (filter: Filter | null | undefined) => Tally | undefined;
}

export interface Links {
  from: SQLiteColumn;
  to: SQLiteColumn;
}

/** `select ${total} from ${table} where …` counts rows. */
export interface Tally {
  table: SQL;
  total: SQL;
}

export interface ListArgs<Filter = never, Field extends string = never> {
  filter?: Filter | null;
  orderBy?: readonly Order<Field>[] | null;
}

/** A list under one filter and order. */
export interface Selection<Row> {
  kind: Kind<Row>;
  where: SQL;
  tally: Tally;
  links: Links | undefined;
  /** The last is the id. */
  keys: SortKey[];
  /** Names the order inside a cursor. */
  orderName: string;
  /** The statements written for it so far, by purpose. */
  statements: Map<string, Statement>;
}

export function statementFor<Row>(
  { statements }: Selection<Row>,
  purpose: string,
  write: () => SQL,
): Statement {
  const written = statements.get(purpose) ?? statement(write());
  statements.set(purpose, written);
  return written;
}

function select<Row, Filter, Field extends string>(
  list: List<Row, Filter, Field>,
  { filter, orderBy }: ListArgs<Filter, Field>,
): Selection<Row> {
  const { kind } = list;
  const order = orderBy?.length ? orderBy : (list.usualOrder ?? []);
  const keys = new Map<Field, SortKey>();
  let orderName = kind.name;
  for (const { field, direction } of order) {
    // A field's second mention could never break a tie.
    if (!list.orders || keys.has(field)) continue;
    keys.set(field, list.orders[field][direction ?? 'asc']);
    orderName += direction === 'desc' ? ` -${field}` : ` ${field}`;
  }
  const filtered =
    filter == null ? [] : [list.matches?.(checkedFilter(filter)), list.shortcut?.(filter, order[0])];

  return {
    kind,
    where: and(list.where, ...filtered) ?? sql`true`,
    tally: list.tally?.(filter) ?? { table: sql`${kind.table}`, total: sql`count(*)` },
    links: filter == null && keys.size === 0 ? list.links : undefined,
    keys: [...keys.values(), numberKey(kind.id, list.newestFirst)],
    orderName,
    statements: new Map(),
  };
}

// Writing SQL takes longer than running it, and clients ask for the same selections over and over.
const recent = new LRUCache<string, object>({
  max: 2000,
  maxSize: 500_000,
  sizeCalculation: (_, name) => name.length,
});

// A variable's value is the same object for every row that it is applied to, and may be large.
const texts = new WeakMap<object, string>();

function textOf(argument: unknown): string {
  if (typeof argument !== 'object' || argument === null) return '';
  const text = texts.get(argument) ?? JSON.stringify(argument);
  texts.set(argument, text);
  return text;
}

export function selectionName(
  list: { name: string },
  { filter, orderBy }: ListArgs<unknown, string>,
): string {
  return list.name + textOf(filter) + textOf(orderBy);
}

export function selectionOf<Row, Filter, Field extends string>(
  list: List<Row, Filter, Field>,
  args: ListArgs<Filter, Field>,
): Selection<Row> {
  const name = selectionName(list, args);
  const known = recent.get(name) as Selection<Row> | undefined;
  if (known) return known;
  const selection = select(list, args);
  recent.set(name, selection);
  return selection;
}
