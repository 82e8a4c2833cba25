import type { SQLiteColumn } from 'drizzle-orm/sqlite-core';

// A plain field is a column that needs no code of its own. Its kind says how it is checked, filtered,
// typed in GraphQL and written in files. docs/extending.md lists the kinds, and how to add one.

/** The values of a `choice`, each with its description. `name` is the name of the GraphQL enum. */
export interface Choices<Value extends string = string> {
  name: string;
  description: string;
  values: Record<Value, string>;
}

export type Kind = 'text' | 'lines' | 'date' | 'integer' | 'year' | 'flag' | 'choice' | 'reference';

/** The kinds that suit a column, by its name and the type of its values. */
type KindFor<Key, Value> = Key extends `${string}Id`
  ? { kind: 'reference' }
  : [Value] extends [boolean]
    ? { kind: 'flag' }
    : [Value] extends [number]
      ? { kind: 'integer' | 'year' }
      : string extends Value
        ? { kind: 'text' | 'lines' | 'date' }
        : { kind: 'choice'; choices: Choices<Value & string> };

export type FieldDeclaration<Key, Value> = KindFor<Key, NonNullable<Value>> & { description: string };

/** A declared field, with what its table says about it. */
export interface Field {
  /** Its name in the API and in files: `street`. */
  name: string;
  /** Its name in a row: `streetId`. */
  key: string;
  kind: Kind;
  description: string;
  choices?: Choices;
  column: SQLiteColumn;
  /** The `…Key` column beside it, if there is one. */
  foldedColumn?: SQLiteColumn;
  /** Whether a new row must be given a value. */
  isRequired: boolean;
}

export type FieldName<Key> = Key extends `${infer Name}Id` ? Name : Key;

/** Any entity, as far as the types below need it. `$fields` has the plain columns and their types. */
export interface HasFields {
  $fields: object;
  table: { $inferInsert: object };
}

/** The plain fields in a mutation's input. A reference is a global id. */
export type FieldInput<Of extends HasFields> = {
  [Key in keyof Of['$fields'] as FieldName<Key>]?:
    | (Key extends `${string}Id` ? string : Of['$fields'][Key])
    | null;
};

/** The plain columns that a new row must be given, because they cannot be null and have no default. */
export type RequiredKey<Of extends HasFields, Insert = Of['table']['$inferInsert']> = {
  [Key in keyof Of['$fields']]: undefined extends Insert[Key & keyof Insert] ? never : Key;
}[keyof Of['$fields']];

/** The plain fields in a file's record. A null or a default is left out, and a reference is a row's id. */
export type FieldRecord<Of extends HasFields> = {
  [Key in RequiredKey<Of> as FieldName<Key>]: Of['$fields'][Key];
} & {
  [Key in Exclude<keyof Of['$fields'], RequiredKey<Of>> as FieldName<Key>]?: NonNullable<Of['$fields'][Key]>;
};
