import { eq, type InferColumnsDataTypes, type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import type { SQLiteColumn, SQLiteTable } from 'drizzle-orm/sqlite-core';
import { prepareRaw, qb } from '../../../db/query-builder.ts';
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
  /** This loader, or one with fewer columns if the reader's query needs fewer. */
  for?(reader: Reader): Loader<Row>;
}

export interface TableLoader<Row> extends Loader<Row> {
  for(reader: Reader): TableLoader<Row>;
  load(reader: Reader, ids: readonly (number | null)[]): Map<number | null, Row>;
  /** Its columns and its computed values. */
  names: string[];
  /** A loader of some of those. `complete` gives each row something in place of the others. */
  only(names: string[], complete: (row: RawRow) => RawRow): TableLoader<Row>;
}

/** Values that are worked out from a row's columns. */
export type Computers<Data, Computed> = { [Name in keyof Computed]: (row: Data) => Computed[Name] };

/** A table's columns, with the name of their type and the batch that they were loaded in. */
export type Row<Type, Data> = Data & { id: number; type: Type; batch: Batch<Row<Type, Data>> };

export type RowOf<Of> = Of extends Loader<infer Loaded> ? Loaded : never;

/** The placeholder `ids` as a table. It is one JSON array, so one statement serves any number of ids. */
export const IDS = sql`(select value from json_each(${sql.placeholder('ids')}))`;

/** Names each selected value in SQL, so that SQLite's rows have the same keys as `columns`. */
export const aliased = (columns: Record<string, SQLWrapper>): Columns =>
  Object.fromEntries(Object.entries(columns).map(([name, column]) => [name, sql`${column}`.as(name)]));

export function defineLoader<
  Type extends string,
  Selected extends Record<string, SQLiteColumn> & { id: SQLiteColumn },
  Computed = unknown,
>(
  type: Type,
  selected: Selected,
  computed?: Computers<InferColumnsDataTypes<Selected>, Computed>,
): TableLoader<Row<Type, InferColumnsDataTypes<Selected> & Computed>> {
  type Loaded = Row<Type, InferColumnsDataTypes<Selected> & Computed>;
  const { id } = selected;

  function only(names: string[], complete?: (row: RawRow) => RawRow): TableLoader<Loaded> {
    const isWanted = ([name]: [string, unknown]) => names.includes(name);
    const wanted = Object.entries(selected).filter(isWanted);
    const columns = aliased(Object.fromEntries(wanted));
    const flags = wanted.flatMap(([name, { dataType }]) => (dataType === 'boolean' ? name : []));
    const computers = Object.entries<(row: RawRow) => unknown>({ ...computed } as never).filter(isWanted);
    const byIds = prepareRaw<RawRow>(
      qb
        .select(columns)
        .from(sql`json_each(${sql.placeholder('ids')}) wanted`)
        .crossJoin(id.table)
        .where(eq(id, sql`wanted.value`)),
    );

    function toRows(reader: Reader, found: RawRow[]) {
      const rows = complete ? found.map(complete) : found;
      const batch = new Batch(reader, rows as Loaded[]);
      for (const row of rows) {
        row.type = type;
        row.batch = batch;
        for (const name of flags) if (row[name] !== null) row[name] = row[name] === 1;
        for (const [name, compute] of computers) row[name] = compute(row);
      }
      return batch.rows;
    }
    function load(reader: Reader, ids: readonly (number | null)[]) {
      const rows = new Map<number | null, Loaded>();
      for (const row of toRows(
        reader,
        reader.all(byIds, { ids: JSON.stringify(ids.length > 1 ? [...new Set(ids)] : ids) }),
      ))
        rows.set(row.id, row);
      return rows;
    }
    return { type, table: id.table, id, columns, names, toRows, load, only, for: forReader };
  }

  const forReader = (reader: Reader) => reader.usedColumns?.narrow(whole) ?? whole;
  const whole = only(Object.keys({ ...selected, ...computed }));
  return whole;
}

/** Loads rows as one batch. Ids that are null, unknown or hidden are left out of the result. */
export const loadByIds = <Row>(reader: Reader, loader: TableLoader<Row>, ids: readonly (number | null)[]) =>
  loader.for(reader).load(reader, ids);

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
