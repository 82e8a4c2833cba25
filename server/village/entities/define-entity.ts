import { getTableColumns, getTableName } from 'drizzle-orm';
import type { SQLiteColumn, SQLiteTable } from 'drizzle-orm/sqlite-core';
import type { Translations } from '../language.ts';
import { type Computers, defineLoader, type Row, type TableLoader } from '../queries/loaders.ts';
import type { Field, FieldDeclaration } from './fields.ts';

/** Leaves out the columns that only serve indexes (see db/columns.ts). */
export type WithoutIndexColumns<Columns> = Omit<Columns, `${string}Key` | `${string}Sort`>;
const INDEX_COLUMN = /(Key|Sort)$/;

type Data<Table extends SQLiteTable> = WithoutIndexColumns<Table['$inferSelect']>;
type PlainData<Table extends SQLiteTable, Custom extends PropertyKey> = Omit<Data<Table>, Custom | 'id'>;

interface Declaration<Type, Table extends SQLiteTable, Custom extends PropertyKey, Computed> {
  /** The name of the GraphQL type, which is also part of each global id. */
  type: Type;
  table: Table;
  /** What messages call one of them. */
  noun: Translations;
  /** Every column must be in `fields` or in `custom`. */
  fields: NoInfer<{
    [Key in keyof PlainData<Table, Custom>]: FieldDeclaration<Key, PlainData<Table, Custom>[Key]>;
  }>;
  /** Columns whose API fields, checks and place in files are written by hand. */
  custom?: Custom[];
  computed?: Computers<Data<Table>, Computed>;
}

/** Something that has a global id, that mutations can change, and that the village file holds. */
export interface Entity<Loaded = { id: number }> extends TableLoader<Loaded> {
  noun: Translations;
  fields: Field[];
  /** The name of its table, and of its list in a village file. */
  listName: string;
}

export function defineEntity<
  Type extends string,
  Table extends SQLiteTable & { id: SQLiteColumn },
  Custom extends keyof Data<Table> & string = never,
  Computed = unknown,
>({ type, table, noun, fields, custom = [], computed }: Declaration<Type, Table, Custom, Computed>) {
  const listName = getTableName(table);
  const allColumns: Record<string, SQLiteColumn> = getTableColumns(table);
  const columns = Object.fromEntries(Object.entries(allColumns).filter(([key]) => !INDEX_COLUMN.test(key)));

  // The type checker finds both of these mistakes too, but `npm run dev` does not run it.
  for (const key of Object.keys(columns)) {
    if (key !== 'id' && !(key in fields) && !custom.includes(key as Custom))
      throw new Error(`The column ${listName}.${key} is not declared. Add it to the fields of ${type}.`);
  }
  const declared = Object.entries<Pick<Field, 'kind' | 'description'>>(fields as never).map(
    ([key, declaration]): Field => {
      const column = columns[key];
      if (!column)
        throw new Error(`The field ${type}.${key} has no column. Add it to the table ${listName}.`);
      return {
        ...declaration,
        name: key.replace(/Id$/, ''),
        key,
        column,
        foldedColumn: allColumns[`${key}Key`],
        isRequired: column.notNull && !column.hasDefault,
      };
    },
  );

  const loader = defineLoader(type, { id: table.id, ...columns }, computed as object);
  return { ...loader, noun, fields: declared, listName } as Entity<Row<Type, Data<Table> & Computed>> & {
    type: Type;
    table: Table;
    listName: Table['_']['name'];
    /** Only a type, like Drizzle's `$inferSelect`. */
    $fields: PlainData<Table, Custom>;
  };
}
