import type { FieldMap, InputFieldMap, InputFieldRef, InputType, OutputType } from '@pothos/core';
import type { Field, FieldInput, FieldName, Kind, RequiredKey } from '../village/entities/fields.ts';
import { type AnyEntity, targetOf } from '../village/entities/registry.ts';
import type { Batched } from '../village/queries/batch.ts';
import { follow, type RowOf } from '../village/queries/loaders.ts';
import type { InputBuilder, SchemaTypes } from './builder.ts';
import { enumFor } from './enums.ts';

// An entity's plain fields in GraphQL: on its type, in its filter, and in the inputs of its mutations.

/** Pothos takes a type's name in place of a reference to it. */
const TYPES: Record<Kind, (field: Field) => Record<'output' | 'input' | 'filter', unknown>> = {
  text: () => ({ output: 'String', input: 'String', filter: 'StringFilter' }),
  lines: () => ({ output: 'String', input: 'String', filter: 'StringFilter' }),
  date: () => ({ output: 'String', input: 'String', filter: 'StringFilter' }),
  integer: () => ({ output: 'Int', input: 'Int', filter: 'IntFilter' }),
  year: () => ({ output: 'Int', input: 'Int', filter: 'IntFilter' }),
  flag: () => ({ output: 'Boolean', input: 'Boolean', filter: 'Boolean' }),
  choice: ({ choices }) => {
    const type = choices && enumFor(choices);
    return { output: type, input: type, filter: type };
  },
  reference: (field) => ({
    output: targetOf(field).type,
    input: 'ID',
    filter: `${targetOf(field).type}Filter`,
  }),
};

const byName = <Ref>({ fields }: AnyEntity, define: (field: Field) => Ref) =>
  Object.fromEntries(fields.map((field) => [field.name, define(field)]));

/** Like `t.exposeString('name')`, for each plain field. A reference resolves to the row that it refers to. */
export function exposeFields<Of extends AnyEntity>(
  t: PothosSchemaTypes.ObjectFieldBuilder<SchemaTypes, RowOf<Of>>,
  entity: Of,
): FieldMap {
  type Row = Batched<Row> & Record<string, number | null>;
  return byName(entity, (field) => {
    const { key, description, column } = field;
    const options = {
      type: TYPES[field.kind](field).output as OutputType<SchemaTypes>,
      nullable: !column.notNull,
      description,
    };
    if (field.kind !== 'reference') return t.expose(key as never, options as never);
    const target = targetOf(field);
    return t.field({
      ...options,
      resolve: (row) => follow(row as unknown as Row, key, target as never) as never,
    });
  });
}

export function filterFields(t: InputBuilder, entity: AnyEntity): InputFieldMap {
  return byName(entity, (field) =>
    t.field({
      type: TYPES[field.kind](field).filter as InputType<SchemaTypes>,
      description: `By \`${field.name}\`.`,
    }),
  );
}

type Inputs<Values> = { [Name in keyof Values]-?: InputFieldRef<SchemaTypes, Values[Name]> };

type RequiredInput<Of extends AnyEntity> = {
  [Key in RequiredKey<Of> as FieldName<Key>]: Key extends `${string}Id` ? string : Of['$fields'][Key];
};

function inputs(t: InputBuilder, entity: AnyEntity, isNew: boolean) {
  return byName(entity, (field) =>
    t.field({
      type: TYPES[field.kind](field).input as InputType<SchemaTypes>,
      required: isNew && field.isRequired,
      description: field.description,
    }),
  );
}

/** The plain fields in the input of a mutation that adds a row. */
export const addInputs = <Of extends AnyEntity>(t: InputBuilder, entity: Of) =>
  inputs(t, entity, true) as Inputs<Omit<FieldInput<Of>, keyof RequiredInput<Of>> & RequiredInput<Of>>;

/** The same for a mutation that updates one, where all are optional. */
export const updateInputs = <Of extends AnyEntity>(t: InputBuilder, entity: Of) =>
  inputs(t, entity, false) as Inputs<FieldInput<Of>>;
