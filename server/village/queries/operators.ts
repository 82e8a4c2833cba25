import { and, eq, gt, gte, isNotNull, isNull, lt, lte, type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import { rowId } from '../global-id.ts';
import { fold } from '../names.ts';
import type { NodeType } from '../nodes.ts';

// The tests that a filter can make on one column, such as `gte` or `icontains`. Each is a function from
// its value to SQL. Values are always bound as parameters.

export type Condition<Input> = (input: Input) => SQL;

export type Optional<Fields> = { [Name in keyof Fields]?: Fields[Name] | null };
export type Conditions<Input> = { [Name in keyof Input]-?: Condition<NonNullable<Input[Name]>> };

/** Joins by "and" the conditions whose value is given. */
export function allOf<Input extends object>(conditions: Conditions<Input>): Condition<Input> {
  const names = Object.keys(conditions) as (keyof Input)[];
  return (input) =>
    and(
      ...names.map((name) => {
        const value = input[name];
        return value == null ? undefined : conditions[name](value);
      }),
    ) ?? sql`true`;
}

const oneOf = (column: SQLWrapper, values: readonly (string | number)[]) =>
  sql`${column} in (select value from json_each(${JSON.stringify(values)}))`;

/** Not BETWEEN, because SQLite would then seek to these bounds and not to a cursor's. */
export const within = <Bound>(column: SQLWrapper, least: Bound, most: Bound) =>
  sql`(${gte(column, least)} and ${lte(column, most)})`;

export type StringFilter = Optional<{
  exact: string;
  iexact: string;
  contains: string;
  icontains: string;
  istartswith: string;
  in: string[];
}>;

export const LAST_CHARACTER = '\u{10ffff}';

/**
 * `key` is the folded form of `column`, and the one with an index, so the exact operators test it too.
 * `blank` is the key of empty text. None uses LIKE, which leaves `%` and `_` as plain text.
 */
export function stringOperators(column: SQLWrapper, key: SQLWrapper, blank = ''): Condition<StringFilter> {
  const keyOf = (text: string) => fold(text) || blank;
  return allOf<StringFilter>({
    exact: (text) => sql`(${eq(key, keyOf(text))} and ${eq(column, text)})`,
    iexact: (text) => eq(key, keyOf(text)),
    contains: (text) => sql`instr(${column}, ${text}) > 0`,
    icontains: (text) => sql`instr(${key}, ${fold(text)}) > 0`,
    istartswith: (text) => within(key, fold(text), fold(text) + LAST_CHARACTER),
    in: (texts) => sql`(${oneOf(key, texts.map(keyOf))} and ${oneOf(column, texts)})`,
  });
}

export type IntFilter = Optional<{
  exact: number;
  in: number[];
  gt: number;
  gte: number;
  lt: number;
  lte: number;
  isNull: boolean;
}>;

export function intOperators(column: SQLWrapper): Condition<IntFilter> {
  return allOf<IntFilter>({
    exact: (number) => eq(column, number),
    in: (numbers) => oneOf(column, numbers),
    gt: (number) => gt(column, number),
    gte: (number) => gte(column, number),
    lt: (number) => lt(column, number),
    lte: (number) => lte(column, number),
    isNull: (isUnknown) => (isUnknown ? isNull(column) : isNotNull(column)),
  });
}

export type IdFilter = Optional<{ exact: string; in: string[] }>;

/** A bad id is an error. If it just matched nothing, then under `not` it would match everything. */
export function idOperators(column: SQLWrapper, type: NodeType): Condition<IdFilter> {
  return allOf<IdFilter>({
    exact: (id) => eq(column, rowId(type, id)),
    in: (ids) =>
      oneOf(
        column,
        ids.map((id) => rowId(type, id)),
      ),
  });
}
