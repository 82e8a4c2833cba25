import { and, eq, exists, inArray, or, type SQL, sql } from 'drizzle-orm';
import type { SQLiteColumn } from 'drizzle-orm/sqlite-core';
import { inTime } from '../../../db/connection.ts';
import { qb } from '../../../db/query-builder.ts';
import type { Field, FieldName, HasFields, Kind } from '../entities/fields.ts';
import { type AnyEntity, targetOf } from '../entities/registry.ts';
import {
  allOf,
  type Condition,
  type Conditions,
  type IdFilter,
  type IntFilter,
  idOperators,
  intOperators,
  LAST_CHARACTER,
  type Optional,
  type StringFilter,
  stringOperators,
  within,
} from './operators.ts';

// A filter is a tree of conditions. `defineFilter` gives an entity one for each of its plain fields and
// for its ids, and adds `and`, `or` and `not`.

type FilterFor<Key, Value> = Key extends `${string}Id`
  ? object
  : Value extends number
    ? IntFilter
    : string extends Value
      ? StringFilter
      : Value;

/** An entity's filter. `Custom` has the fields whose conditions are written by hand. */
export type Filter<Of extends HasFields, Custom = unknown> = Optional<
  Custom & { [Key in keyof Of['$fields'] as FieldName<Key>]: FilterFor<Key, NonNullable<Of['$fields'][Key]>> }
> & {
  id?: IdFilter | null;
  databaseId?: IntFilter | null;
  and?: Filter<Of, Custom>[] | null;
  or?: Filter<Of, Custom>[] | null;
  not?: Filter<Of, Custom> | null;
};

/** Whether a filter tests nothing, and so matches every row. */
export const isEmpty = (filter: object) => Object.values(filter).every((value) => value == null);

const filtersByTable = new Map<unknown, Condition<object>>();

/**
 * Matches rows whose column `here` equals the column `there` of a row that matches a filter. The
 * subquery does not depend on the outer row, so SQLite runs it once, however deeply it is nested.
 */
export function related(here: SQLiteColumn, there: SQLiteColumn): Condition<object> {
  const select = (where: SQL) => qb.select({ there }).from(there.table).where(where);
  return (filter) => {
    const matches = filtersByTable.get(there.table);
    if (!matches) throw new Error(`The entity that ${here.name} refers to has no \`defineFilter\`.`);
    if (!isEmpty(filter)) return inArray(here, select(matches(filter)));
    // An empty filter would select the whole table. The `+` keeps SQLite to the index of the page's order.
    return there.primary ? sql`+${here} is not null` : exists(select(eq(there, here)));
  };
}

function textCondition({ column, foldedColumn }: Field): Condition<StringFilter> {
  const matches = stringOperators(column, foldedColumn ?? sql`fold(${column})`);
  if (!foldedColumn || column.notNull) return matches;
  // Any text is within these bounds. They make SQLite look through the index, which is far smaller than the table.
  const isKnown = within(foldedColumn, '', LAST_CHARACTER);
  return (filter) => (filter.icontains ? sql`(${isKnown} and ${matches(filter)})` : matches(filter));
}

const CONDITIONS: Record<Kind, (field: Field) => Condition<never>> = {
  text: textCondition,
  lines: textCondition,
  date: ({ column }) => stringOperators(column, column),
  integer: ({ column }) => intOperators(column),
  year: ({ column }) => intOperators(column),
  flag: (field) => (value) => eq(field.column, value),
  choice: (field) => (value) => eq(field.column, value),
  reference: (field) => related(field.column, targetOf(field).id),
};

export function defineFilter<Of extends AnyEntity, Custom = unknown>(
  entity: Of,
  custom?: Conditions<Custom>,
): Condition<Filter<Of, Custom>> {
  const matchesAll: Condition<object> = allOf<object>({
    id: idOperators(entity.id, entity.type),
    databaseId: intOperators(entity.id),
    ...Object.fromEntries(entity.fields.map((field) => [field.name, CONDITIONS[field.kind](field)])),
    ...custom,
    and: (filters: object[]) => and(...filters.map(matchesAll)) ?? sql`true`,
    or: (filters: object[]) => or(...filters.map(matchesAll)) ?? sql`false`,
    // In SQL a comparison with null is neither true nor false, and a plain `not` would leave it so.
    not: (filter: object) => sql`((${matchesAll(filter)}) is not true)`,
  });
  // A filter may have a million rows to test.
  const matches = (filter: object) =>
    isEmpty(filter) ? sql`true` : sql`(${inTime(entity.id)} and ${matchesAll(filter)})`;
  filtersByTable.set(entity.table, matches);
  return matches;
}
