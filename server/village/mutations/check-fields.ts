import type { Field, FieldInput, Kind } from '../entities/fields.ts';
import { type AnyEntity, targetOf } from '../entities/registry.ts';
import { checkDate, checkLines, checkName, checkText, checkYear } from './checks.ts';
import type { Transaction } from './transaction.ts';

/** Each checks an input value, and returns what to store. GraphQL has already checked its type. */
const CHECKS: Record<Kind, (tx: Transaction, field: Field, value: never) => unknown> = {
  text: (tx, { name, column }, text: string | null) =>
    column.notNull ? checkName(tx, name, text) : checkText(tx, name, text) || null,
  lines: (tx, { name }, text: string | null) => checkLines(tx, name, text),
  date: (tx, { name }, text: string | null) => checkDate(tx, name, text),
  integer: (_, __, value) => value,
  year: (tx, { name }, year: number | null) => checkYear(tx, name, year),
  flag: (_, __, value) => value,
  choice: (_, __, value) => value,
  reference: (tx, field, id: string | null) =>
    id === null ? null : tx.find(targetOf(field).type, field.name, id).id,
};

/**
 * Checks the plain fields in a mutation's input, and returns the columns to write. For an update, pass
 * the `current` row: a field that is left out keeps its value, and null clears one that may be unknown.
 */
export function checkFields<Of extends AnyEntity>(
  tx: Transaction,
  entity: Of,
  input: FieldInput<Of>,
  current?: Of['$fields'],
): Of['$fields'] {
  const columns = entity.fields.map((field) => {
    const value: unknown = Reflect.get(input, field.name);
    const was = current && Reflect.get(current, field.key);
    // Null for required text is not ignored: it is refused as blank.
    const isIgnored = value === null && field.column.notNull && field.kind !== 'text';
    const isUnchanged = value === undefined || value === was || isIgnored;
    return [field.key, isUnchanged ? was : CHECKS[field.kind](tx, field, value as never)];
  });
  return Object.fromEntries(columns);
}
