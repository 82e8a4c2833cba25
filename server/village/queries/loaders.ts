import { type InferColumnsDataTypes, inArray, type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import type { SQLiteColumn, SQLiteTable } from 'drizzle-orm/sqlite-core';
import { prepareRaw, qb, type RawQuery } from '../../../db/query-builder.ts';
import { Batch, type Batched } from './batch.ts';
import type { Reader } from './reader.ts';

/** A row as SQLite gives it. */
export type RawRow = { id: number } & Record<string, unknown>;

export type Columns = Record<string, SQL.Aliased>;

/** How to read the rows of one table. Loading by id and paging are written once, for any loader. */
export interface Loader<Row> {
  type: string;
  table: SQLiteTable;
  id: SQLiteColumn;
  /** What to select. */
  columns: Columns;
  /** Turns what was selected into one batch of rows, in the same order. */
  toRows(reader: Reader, found: RawRow[]): Row[];
}

export interface TableLoader<Row> extends Loader<Row> {
  byIds: RawQuery<RawRow>;
}

/** A table's columns, with the name of their type and the batch that they were loaded in. */
export type Row<Type, Data> = Data & { id: number; type: Type; batch: Batch<Row<Type, Data>> };

export type RowOf<Of> = Of extends Loader<infer Loaded> ? Loaded : never;

/** The placeholder `ids` as a table. It is one JSON array, so one statement serves any number of ids. */
export const IDS = sql`(select value from json_each(${sql.placeholder('ids')}))`;

/** Names each selected value in SQL, so that SQLite's rows have the same keys as `columns`. */
export const aliased = (columns: Record<string, SQLWrapper>): Columns =>
  Object.fromEntries(Object.entries(columns).map(([name, column]) => [name, sql`${column}`.as(name)]));

/** `compute` adds values that are worked out from a row's columns. */
export function defineLoader<
  Type extends string,
  Selected extends Record<string, SQLiteColumn> & { id: SQLiteColumn },
  Computed = unknown,
>(
  type: Type,
  selected: Selected,
  compute?: (row: InferColumnsDataTypes<Selected>) => Computed,
): TableLoader<Row<Type, InferColumnsDataTypes<Selected> & Computed>> {
  type Loaded = Row<Type, InferColumnsDataTypes<Selected> & Computed>;
  const { id } = selected;
  const columns = aliased(selected);
  const flags = Object.keys(selected).filter((name) => selected[name]?.dataType === 'boolean');
  return {
    type,
    table: id.table,
    id,
    columns,
    byIds: prepareRaw(qb.select(columns).from(id.table).where(inArray(id, IDS))),
    toRows(reader, found) {
      const batch = new Batch(reader, found as Loaded[]);
      // This runs for every row of every answer, so SQLite's objects are completed and not copied.
      for (const row of found) {
        row.type = type;
        row.batch = batch;
        for (const name of flags) if (row[name] !== null) row[name] = row[name] === 1;
        if (compute) Object.assign(row, compute(row as Loaded));
      }
      return batch.rows;
    },
  };
}

/** Loads rows as one batch. Ids that are null, unknown or hidden are left out of the result. */
export function loadByIds<Row extends { id: number }>(
  reader: Reader,
  loader: TableLoader<Row>,
  ids: readonly (number | null)[],
): Map<number | null, Row> {
  const rows = loader.toRows(reader, reader.all(loader.byIds, { ids: JSON.stringify(ids) }));
  return new Map(rows.map((row) => [row.id, row]));
}

/** Follows a foreign key from `row`. The rows that its whole batch refers to are loaded at once. */
export function follow<
  Key extends string,
  From extends Batched<From> & Record<Key, number | null>,
  To extends { id: number },
>(row: From, key: Key, loader: TableLoader<To>): To | null {
  const found = row.batch.once(key, (rows, reader) => {
    const ids = rows.map((each) => each[key]);
    return loadByIds(reader, loader, ids);
  });
  return found.get(row[key]) ?? null;
}

/** For a row that must exist, such as the target of a foreign key that cannot be null. */
export function required<Row>(row: Row | null | undefined): Row {
  if (row == null) throw new Error('A row that another refers to is missing.');
  return row;
}
