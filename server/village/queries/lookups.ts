import { and, eq, gt, gte, lt, lte, or, type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import { IN_TIME } from '../../../db/connection.ts';
import { type NodeType, rowId } from '../global-id.ts';
import { fold } from '../names.ts';
import { LimitError } from './budget.ts';

// A filter is a tree of conditions. Each type lists its fields once, as functions from the field's
// value to SQL (see filters.ts), and `filter` does the rest: skips what was left out, joins the
// fields by "and", and adds `and`, `or` and `not`. Values are always bound, never spliced in.

export type Condition<Input> = (input: Input) => SQL;

type Optional<Fields> = { [Name in keyof Fields]?: Fields[Name] | null };
type Conditions<Input> = { [Name in keyof Input]-?: Condition<NonNullable<Input[Name]>> };

const TRUE = sql`true`;
const FALSE = sql`false`;

function allOf<Input extends object>(conditions: Conditions<Input>): Condition<Input> {
  const names = Object.keys(conditions) as (keyof Input)[];
  return (input) =>
    and(
      ...names.map((name) => {
        const value = input[name];
        return value == null ? undefined : conditions[name](value);
      }),
    ) ?? TRUE;
}

export type Logic<Filter> = Optional<{ and: Filter[]; or: Filter[]; not: Filter }>;

export function filter<Filter extends Logic<Filter>>(
  id: SQLWrapper,
  fields: Conditions<Omit<Filter, keyof Logic<Filter>>>,
): Condition<Filter> {
  const logic: Conditions<Logic<Filter>> = {
    and: (filters) => and(...filters.map(matches)) ?? TRUE,
    or: (filters) => or(...filters.map(matches)) ?? FALSE,
    // In SQL a comparison with an unknown value is neither true nor false, and nor is its "not".
    not: (inner) => sql`((${matches(inner)}) is not true)`,
  };
  const matches: Condition<Filter> = allOf({ ...fields, ...logic } as Conditions<Filter>);
  // A filter may have a million rows to test, so it looks at the clock now and then.
  return (input) => (isEmpty(input) ? TRUE : sql`((${id} % 256 or ${IN_TIME}) and ${matches(input)})`);
}

/** Whether a filter asks nothing, and so matches every row. */
export const isEmpty = (input: object) => Object.values(input).every((value) => value == null);

export const FILTER_LIMITS = { depth: 16, conditions: 200 };

/** A condition is any object in a filter: the filter itself, one within it, or a set of lookups. */
function sizeOf(value: unknown): { depth: number; conditions: number } {
  if (typeof value !== 'object' || value === null) return { depth: 0, conditions: 0 };
  const own = Array.isArray(value) ? 0 : 1;
  const parts = Object.values(value).map(sizeOf);
  return {
    depth: own + parts.reduce((most, { depth }) => Math.max(most, depth), 0),
    conditions: parts.reduce((sum, { conditions }) => sum + conditions, own),
  };
}

export function checkedFilter<Filter>(input: Filter): Filter {
  const { depth, conditions } = sizeOf(input);
  if (depth > FILTER_LIMITS.depth)
    throw new LimitError(`A filter may be nested at most ${FILTER_LIMITS.depth} deep.`);
  if (conditions > FILTER_LIMITS.conditions) {
    throw new LimitError(
      `A filter may have at most ${FILTER_LIMITS.conditions} conditions, counting each pair of braces as one. For a long list of values, use \`in\`.`,
    );
  }
  return input;
}

const oneOf = (column: SQLWrapper, values: readonly (string | number)[]) =>
  sql`${column} in (select value from json_each(${JSON.stringify(values)}))`;

/** Not BETWEEN, whose bounds SQLite would seek to in preference to a cursor's. */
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
 * `key` is the folded form of `column`, and the one with an index, so the exact lookups ask it too.
 * `blank` is the key of empty text. None uses LIKE, which leaves `%` and `_` as plain text.
 */
export function stringLookups(column: SQLWrapper, key: SQLWrapper, blank = ''): Condition<StringFilter> {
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

export function intLookups(column: SQLWrapper): Condition<IntFilter> {
  return allOf<IntFilter>({
    exact: (number) => eq(column, number),
    in: (numbers) => oneOf(column, numbers),
    gt: (number) => gt(column, number),
    gte: (number) => gte(column, number),
    lt: (number) => lt(column, number),
    lte: (number) => lte(column, number),
    isNull: (isNull) => (isNull ? sql`${column} is null` : sql`${column} is not null`),
  });
}

export type IdFilter = Optional<{ exact: string; in: string[] }>;

/** A bad id is an error. Were it to match nothing instead, under `not` it would match everything. */
export function idLookups(column: SQLWrapper, type: NodeType): Condition<IdFilter> {
  return allOf<IdFilter>({
    exact: (id) => eq(column, rowId(type, id)),
    in: (ids) =>
      oneOf(
        column,
        ids.map((id) => rowId(type, id)),
      ),
  });
}
