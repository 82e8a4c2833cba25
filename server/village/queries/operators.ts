import { and, eq, gt, gte, isNotNull, isNull, lt, lte, type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import { rowId } from '../global-id.ts';
import { fold } from '../names.ts';
import type { NodeType } from '../nodes.ts';

// The tests that a filter can make on one column, such as `gte` or `icontains`. Each is a function from
// its value to SQL. Values are always bound as parameters.

export type Condition<Input> = (input: Input) => SQL;
export type InputOf<Test> = Test extends Condition<infer Input> ? Input : never;

export type Optional<Fields> = { [Name in keyof Fields]?: Fields[Name] | null };
export type Conditions<Input> = { [Name in keyof Input]: Condition<Input[Name]> };

/** Joins by "and" the conditions whose value is given. */
export function allOf<Input>(conditions: Conditions<Input>): Condition<Optional<Input>> {
  const names = Object.keys(conditions) as (keyof Input)[];
  return (input) => {
    const given = names.map((name) => (input[name] == null ? undefined : conditions[name](input[name])));
    return and(...given) ?? sql`true`;
  };
}

const oneOf = (column: SQLWrapper, values: readonly (string | number)[]) =>
  sql`${column} in (select value from json_each(${JSON.stringify(values)}))`;

/** Not BETWEEN, because SQLite would then seek to these bounds and not to a cursor's. */
export const within = <Bound>(column: SQLWrapper, least: Bound, most: Bound) =>
  sql`(${gte(column, least)} and ${lte(column, most)})`;

export const LAST_CHARACTER = '\u{10ffff}';

/**
 * `key` is the folded form of `column`, and the one with an index, so the exact operators test it too.
 * `blank` is the key of empty text. None uses LIKE, which leaves `%` and `_` as plain text.
 */
export function stringOperators(column: SQLWrapper, key: SQLWrapper, blank = '') {
  const keyOf = (text: string) => fold(text) || blank;
  return allOf({
    exact: (text: string) => sql`(${eq(key, keyOf(text))} and ${eq(column, text)})`,
    iexact: (text: string) => eq(key, keyOf(text)),
    contains: (text: string) => sql`instr(${column}, ${text}) > 0`,
    icontains: (text: string) => sql`instr(${key}, ${fold(text)}) > 0`,
    istartswith: (text: string) => within(key, fold(text), fold(text) + LAST_CHARACTER),
    in: (texts: string[]) => sql`(${oneOf(key, texts.map(keyOf))} and ${oneOf(column, texts)})`,
  });
}

export const intOperators = (column: SQLWrapper) =>
  allOf({
    exact: (number: number) => eq(column, number),
    in: (numbers: number[]) => oneOf(column, numbers),
    gt: (number: number) => gt(column, number),
    gte: (number: number) => gte(column, number),
    lt: (number: number) => lt(column, number),
    lte: (number: number) => lte(column, number),
    isNull: (isUnknown: boolean) => (isUnknown ? isNull(column) : isNotNull(column)),
  });

/** A bad id is an error. If it just matched nothing, then under `not` it would match everything. */
export function idOperators(column: SQLWrapper, type: NodeType) {
  const toRowId = (id: string) => rowId(type, id);
  return allOf({
    exact: (id: string) => eq(column, toRowId(id)),
    in: (ids: string[]) => oneOf(column, ids.map(toRowId)),
  });
}

export type StringFilter = InputOf<ReturnType<typeof stringOperators>>;
export type IntFilter = InputOf<ReturnType<typeof intOperators>>;
export type IdFilter = InputOf<ReturnType<typeof idOperators>>;
