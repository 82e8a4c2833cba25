import { getTableColumns, sql } from 'drizzle-orm';
import type { SQLiteTable } from 'drizzle-orm/sqlite-core';
import { qb, type Values } from '../../db/query-builder.ts';
import { fold } from './names.ts';
import type { Reader } from './queries/reader.ts';

/** For each statement SQLite saves the pages that it changes, which costs more than a row does. */
const ROWS_PER_STATEMENT = 100;

/** Inserts any number of rows, quickly. It fills in `…Key` columns, and those left out. */
export function insertRows(reader: Reader, table: SQLiteTable, rows: Iterable<Values>): void {
  const columns = Object.entries(getTableColumns(table)).filter(([, column]) => !column.generated);
  const sources = columns.map(([key, column]) => ({
    from: key.replace(/Key$/, ''),
    isFolded: key.endsWith('Key'),
    fallback: column.default ?? null,
  }));
  // Drizzle writes the SQL for one row. Passing every value through it would add seconds to a large import.
  const placeholders = Object.fromEntries(columns.map(([key]) => [key, sql`?`]));
  const firstRow = qb.insert(table).values(placeholders).toSQL().sql;
  const nextRow = `, (${columns.map(() => '?').join(', ')})`;

  let params: unknown[] = [];
  function flush() {
    const count = params.length / columns.length;
    if (count > 0) reader.execute('changes', firstRow + nextRow.repeat(count - 1), params);
    params = [];
  }
  for (const row of rows) {
    for (const { from, isFolded, fallback } of sources) {
      const value = row[from] ?? fallback;
      if (typeof value === 'boolean') params.push(Number(value));
      else params.push(isFolded && typeof value === 'string' ? fold(value) : value);
    }
    if (params.length === ROWS_PER_STATEMENT * columns.length) flush();
  }
  flush();
}
