import { type SQL, sql } from 'drizzle-orm';
import type { SQLiteColumn, SQLiteTable } from 'drizzle-orm/sqlite-core';
import { type Statement, statement, type Value } from '../../../db/connection.ts';
import { Batch, type Batched } from './batch.ts';
import type { Reader } from './reader.ts';

/** How rows of one table are read. Look-ups and pages are written once, in terms of this. */
export interface Kind<Row> {
  name: string;
  table: SQLiteTable;
  id: SQLiteColumn;
  columns: SQL;
  /** Makes one batch of rows, in order, from the values of `columns`, which start with the id. */
  read(reader: Reader, found: Value[][]): Row[];
}

/** A kind whose rows can also be looked up by id. */
export interface TableKind<Row> extends Kind<Row> {
  byIds: Statement;
}

type ValuesOf<Columns extends readonly SQLiteColumn[]> = {
  [I in keyof Columns]:
    | (Columns[I]['_']['data'] extends boolean ? 0 | 1 : Columns[I]['_']['data'])
    | (Columns[I]['_']['notNull'] extends true ? never : null);
};

/** A list of ids as a table. Bound as one JSON array, it needs one statement whatever its length. */
export const IDS = sql`(select value from json_each(${sql.placeholder('ids')}))`;

export const commas = (parts: readonly (SQL | SQLiteColumn)[]) => sql.join([...parts], sql`, `);

export function defineKind<Row, const Columns extends readonly [SQLiteColumn, ...SQLiteColumn[]]>(
  name: string,
  selected: Columns,
  make: (values: ValuesOf<Columns>, batch: Batch<Row>) => Row,
): TableKind<Row> {
  const [id, ...rest] = selected;
  const columns = commas([sql`${id} as id`, ...rest]);
  return {
    name,
    table: id.table,
    id,
    columns,
    read(reader, found) {
      const batch = new Batch<Row>(reader);
      for (const values of found) batch.rows.push(make(values as ValuesOf<Columns>, batch));
      return batch.rows;
    },
    byIds: statement(sql`select ${columns} from ${id.table} where ${id} in ${IDS}`),
  };
}

/** Loads rows as one batch. Ids that are null, unknown or hidden are simply not in the answer. */
export function loadByIds<Row extends { id: number }>(
  reader: Reader,
  kind: TableKind<Row>,
  ids: readonly (number | null)[],
): Map<number | null, Row> {
  const rows = kind.read(reader, reader.all(kind.byIds, { ids: JSON.stringify(ids) }));
  return new Map(rows.map((row) => [row.id, row]));
}

/** Follows a foreign key from `row`, loading the far end for its whole batch at once. */
export function follow<
  Key extends string,
  From extends Batched<From> & Record<Key, number | null>,
  To extends Batched<To>,
>(row: From, key: Key, kind: TableKind<To>): To | null {
  const found = row.batch.once(key, (rows, reader) =>
    loadByIds(
      reader,
      kind,
      rows.map((each) => each[key]),
    ),
  );
  return found.get(row[key]) ?? null;
}

/** For the far end of a foreign key that cannot be null. */
export function required<Row>(row: Row | null | undefined): Row {
  if (row == null) throw new Error('A row that another refers to is missing.');
  return row;
}
