import { eq, getTableColumns, getTableName, type SQLWrapper } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/better-sqlite3';
import { getTableConfig, type SQLiteTable } from 'drizzle-orm/sqlite-core';
import { type Statement, statement, type Values } from '../../../db/connection.ts';
import { houses, marriages, parentage, people, streets } from '../../../db/tables.ts';
import type { Context } from '../village.ts';

/** Drizzle's query builder. It only writes SQL; the village's own connection runs it. */
export const builder = drizzle.mock({ casing: 'snake_case' });

const TABLES = { streets, houses, people, parentage, marriages };
export type TableName = keyof typeof TABLES;
type NewRow<Name extends TableName> = (typeof TABLES)[Name]['$inferInsert'];
type Columns = Record<string, unknown>;

/**
 * One write. `before` is null for an insert and `after` for a delete; an update has only the columns
 * that changed. Events store these, so a migration that renames a column must rename it here too.
 */
export interface Edit {
  table: TableName;
  id: number;
  before: Columns | null;
  after: Columns | null;
}

const storedColumns = (table: SQLiteTable) =>
  Object.entries(getTableColumns(table)).filter(([, column]) => !column.generated);

/** The rows that an edit's foreign keys point to, before it and after. */
export function referencesOf({ table, before, after }: Edit): { table: string; id: number }[] {
  return getTableConfig(TABLES[table]).foreignKeys.flatMap((key) => {
    const { columns, foreignTable } = key.reference();
    const ids = columns.flatMap(({ name }) => [before?.[name], after?.[name]]);
    return ids
      .filter((id) => typeof id === 'number')
      .map((id) => ({ table: getTableName(foreignTable), id }));
  });
}

/** Writes to the village's tables and keeps a note of each write, from which it can be taken back. */
export class Journal {
  readonly edits: Edit[] = [];
  readonly #context: Context;

  constructor(context: Context) {
    this.#context = context;
  }

  /** Writes without a note: for history and the search index, which undo does not put back. */
  readonly run = (query: Statement, values?: Values): number =>
    this.#context.village.connection.run(query, values, this.#context.reader.log);

  write(query: SQLWrapper): number {
    return this.run(statement(query));
  }

  insert<Name extends TableName>(table: Name, row: NewRow<Name>): number {
    return this.#insert(table, row);
  }

  /** Columns left undefined, or that already have the value given, are not touched. */
  update<Name extends TableName>(table: Name, id: number, columns: Partial<NewRow<Name>>): void {
    this.#update(table, id, columns);
  }

  remove(table: TableName, id: number): void {
    this.edits.push({ table, id, before: this.#read(table, id), after: null });
    this.write(builder.delete(TABLES[table]).where(eq(TABLES[table].id, id)));
  }

  reverse({ table, id, before, after }: Edit): void {
    if (!before) this.remove(table, id);
    else if (!after) this.#insert(table, before);
    else this.#update(table, id, before);
  }

  #insert(table: TableName, row: Columns): number {
    const id = this.write(builder.insert<SQLiteTable>(TABLES[table]).values(row));
    this.edits.push({ table, id, before: null, after: row });
    return id;
  }

  #update(table: TableName, id: number, columns: Columns): void {
    const row = this.#read(table, id);
    const changed = Object.keys(columns).filter(
      (name) => columns[name] !== undefined && columns[name] !== row[name],
    );
    if (changed.length === 0) return;
    const pick = (from: Columns) => Object.fromEntries(changed.map((name) => [name, from[name]]));
    this.write(builder.update<SQLiteTable>(TABLES[table]).set(pick(columns)).where(eq(TABLES[table].id, id)));
    this.edits.push({ table, id, before: pick(row), after: pick(columns) });
  }

  #read(table: TableName, id: number): Columns {
    const columns = storedColumns(TABLES[table]);
    const query = builder
      .select(Object.fromEntries(columns))
      .from(TABLES[table])
      .where(eq(TABLES[table].id, id));
    const [values] = this.#context.reader.all(statement(query));
    if (!values) throw new Error(`There is no row ${id} in ${table}.`);
    return Object.fromEntries(
      columns.map(([name, column], i) => [
        name,
        values[i] === null ? null : column.mapFromDriverValue(values[i]),
      ]),
    );
  }
}
