import { eq, getTableColumns, getTableName, sql } from 'drizzle-orm';
import { getTableConfig, type SQLiteTable } from 'drizzle-orm/sqlite-core';
import { qb } from '../../../db/query-builder.ts';
import { marriages, parentage } from '../../../db/tables/families.ts';
import { homes } from '../../../db/tables/homes.ts';
import { settings } from '../../../db/tables/settings.ts';
import type { WithoutIndexColumns } from '../entities/define-entity.ts';
import { type AnyEntity, ENTITIES, referenceFields, targetOf } from '../entities/registry.ts';
import { withFoldedColumns } from '../names.ts';
import { required } from '../queries/loaders.ts';
import type { Reader } from '../queries/reader.ts';
import { reasons } from './reasons.ts';
import { Refusal } from './refusal.ts';

const OTHER_TABLES = [parentage, marriages, homes, settings];

type Table = AnyEntity['table'] | (typeof OTHER_TABLES)[number];
export type TableName = Table['_']['name'];
type NewRow<Name> = WithoutIndexColumns<Extract<Table, { _: { name: Name } }>['$inferInsert']>;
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

const TABLES = new Map(
  [...ENTITIES.map(({ table }) => table), ...OTHER_TABLES].map((table) => {
    const stored = Object.entries(getTableColumns<SQLiteTable>(table)).filter(
      ([, column]) => !column.generated,
    );
    const isRow = eq(table.id, sql.placeholder('id'));
    const selectRow = qb.select(Object.fromEntries(stored)).from(table).where(isRow).prepare();
    const references = getTableConfig(table).foreignKeys.map((key) => key.reference());
    return [getTableName(table), { table: table as SQLiteTable, isRow, selectRow, references }];
  }),
);

const tableNamed = (name: TableName) => required(TABLES.get(name));

/** The rows that an edit's foreign keys point to, before it and after. */
export function referencesOf({ table, before, after }: Edit): { table: string; id: number }[] {
  return tableNamed(table).references.flatMap(({ columns, foreignTable }) =>
    columns
      .flatMap(({ name }) => [before?.[name], after?.[name]])
      .filter((id) => typeof id === 'number')
      .map((id) => ({ table: getTableName(foreignTable), id })),
  );
}

/** Writes to the village's tables, and records each write so that `undo` can reverse it. */
export class Journal {
  readonly edits: Edit[] = [];
  #reader: Reader | undefined;

  constructor(reader: Reader) {
    this.#reader = reader;
  }

  /** Returns the new row's id. `…Key` columns are filled in, here and in `update`. */
  insert<Name extends TableName>(name: Name, row: NewRow<Name>): number {
    return this.#insert(name, withFoldedColumns(tableNamed(name).table, row));
  }

  /** Columns that are undefined, or already have the value given, are not written. */
  update<Name extends TableName>(name: Name, id: number, columns: Partial<NewRow<Name>>): void {
    this.#update(name, id, withFoldedColumns(tableNamed(name).table, columns));
  }

  /** Refuses the mutation if an entity still refers to the row. */
  remove(name: TableName, id: number): void {
    const { table, isRow } = tableNamed(name);
    for (const entity of ENTITIES) {
      for (const field of referenceFields(entity).filter((field) => targetOf(field).table === table)) {
        const { db } = this.#open();
        if (db.select({ id: entity.id }).from(entity.table).where(eq(field.column, id)).limit(1).get())
          throw new Refusal(new Map([[null, [reasons.stillReferredTo(entity.noun)]]]));
      }
    }
    this.edits.push({ table: name, id, before: this.#read(name, id), after: null });
    this.#open().run(qb.delete(table).where(isRow), { id });
  }

  reverse({ table, id, before, after }: Edit): void {
    if (!before) this.remove(table, id);
    else if (!after) this.#insert(table, before);
    else this.#update(table, id, before);
  }

  /** Called when the transaction ends. A write after that would be outside it, so it throws. */
  close(): void {
    this.#reader = undefined;
  }

  #open(): Reader {
    if (!this.#reader) throw new Error('This mutation’s transaction has ended, so it cannot write.');
    return this.#reader;
  }

  #insert(name: TableName, row: Columns): number {
    const id = Number(this.#open().run(qb.insert(tableNamed(name).table).values(row)).lastInsertRowid);
    this.edits.push({ table: name, id, before: null, after: row });
    return id;
  }

  #update(name: TableName, id: number, columns: Columns): void {
    const { table, isRow } = tableNamed(name);
    const row = this.#read(name, id);
    const changed = Object.keys(columns).filter(
      (key) => columns[key] !== undefined && columns[key] !== row[key],
    );
    if (changed.length === 0) return;
    const pick = (from: Columns) => Object.fromEntries(changed.map((key) => [key, from[key]]));
    this.#open().run(qb.update(table).set(pick(columns)).where(isRow), { id });
    this.edits.push({ table: name, id, before: pick(row), after: pick(columns) });
  }

  #read(name: TableName, id: number): Columns {
    return required(this.#open().get(tableNamed(name).selectRow, { id }));
  }
}
