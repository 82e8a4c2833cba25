import type { SQL } from 'drizzle-orm';
import type { Value, Values } from '../../../db/connection.ts';
import { InputError } from '../input-error.ts';
import { ALLOWED } from './budget.ts';
import { placeOf } from './cursors.ts';
import { pagePerOwnerSql, pageSql, type Scan, valuePerOwnerSql } from './keyset.ts';
import { type Selection, statementFor } from './lists.ts';
import type { Reader } from './reader.ts';

export const LARGEST_PAGE = 100;

export interface PageArgs {
  first?: number | null;
  after?: string | null;
  last?: number | null;
  before?: string | null;
  /** Every row, for plain lists. One too long for a request's budget is refused, not cut short. */
  whole?: boolean;
}

/** One owner's rows, in order. */
export interface Found<Row> {
  rows: Row[];
  /** Each row as SQLite gave it, with the sort keys that its cursor is made from. */
  values: Value[][];
  /** Whether `first` or `last` cut rows off that end. */
  cutEnd: boolean;
  cutStart: boolean;
}

/** Stands in for the owner of a list that has none, such as all people. */
export const NO_OWNER = 0;

const lowestId = (a: Value[], b: Value[]) => Number(a[0]) - Number(b[0]);
const highestId = (a: Value[], b: Value[]) => lowestId(b, a);

export function checkSize(argument: string, size: number | null | undefined): void {
  if (size == null || (size >= 0 && size <= LARGEST_PAGE)) return;
  const fault = size < 0 ? 'cannot be negative' : `can be at most ${LARGEST_PAGE}`;
  throw new InputError(`\`${argument}\` ${fault}, but is ${size}.`);
}

/**
 * The same page of one list for each of several owners: the first ten residents of these houses.
 * Nothing is read until it is asked for, and then it is read for all the owners at once.
 */
export class PageSet<Row> {
  readonly selection: Selection<Row>;
  readonly scan: Scan;
  readonly #reader: Reader;
  readonly #args: PageArgs;
  readonly #hasOwners: boolean;
  readonly #values: Record<string, Value>;
  #found?: Map<Value, Found<Row>>;
  #answers?: Map<string, Map<Value, Value>>;

  constructor(
    reader: Reader,
    selection: Selection<Row>,
    args: PageArgs,
    owners: number[] | null,
    values?: Values,
  ) {
    checkSize('first', args.first);
    checkSize('last', args.last);
    this.selection = selection;
    this.scan = {
      backwards: args.first == null && args.last != null,
      after: args.after != null,
      before: args.before != null,
    };
    this.#reader = reader;
    this.#args = args;
    this.#hasOwners = owners !== null;
    this.#values = { ...values, owners: JSON.stringify(owners) };
    for (const side of ['after', 'before'] as const) {
      const cursor = args[side];
      if (cursor == null) continue;
      for (const [i, key] of placeOf(selection, side, cursor).entries()) this.#values[`${side}${i}`] = key;
    }
  }

  isFor({ first, after, last, before, whole }: PageArgs): boolean {
    const own = this.#args;
    return (
      first === own.first &&
      after === own.after &&
      last === own.last &&
      before === own.before &&
      whole === own.whole
    );
  }

  rowsOf(owner: number): Found<Row> {
    this.#found ??= this.#readRows();
    return this.#found.get(owner) ?? { rows: [], values: [], cutEnd: false, cutStart: false };
  }

  placeIn(values: Value[]): Value[] {
    const end = values.length - (this.#hasOwners ? 1 : 0);
    return [...values.slice(end - this.selection.keys.length + 1, end), values[0] ?? null];
  }

  /** The answer, for one owner, to a query about the whole selection that gives one value. */
  answer(owner: number, question: string, write: (selection: Selection<Row>) => SQL, limit = 0): Value {
    this.#answers ??= new Map();
    const name = limit ? `${question} ${limit}` : question;
    let answers = this.#answers.get(name);
    if (!answers) {
      const query = statementFor(this.selection, question, () =>
        this.#hasOwners ? valuePerOwnerSql(write(this.selection)) : write(this.selection),
      );
      answers = new Map();
      for (const [value, id] of this.#reader.all(query, { ...this.#values, limit })) {
        answers.set(id ?? NO_OWNER, value ?? null);
      }
      this.#answers.set(name, answers);
    }
    return answers.get(owner) ?? null;
  }

  #readRows(): Map<Value, Found<Row>> {
    const { selection, scan } = this;
    const { first, last, whole } = this.#args;
    const size = whole ? ALLOWED.rows : (first ?? last ?? LARGEST_PAGE);
    const query = statementFor(selection, `page ${scan.backwards} ${scan.after} ${scan.before}`, () =>
      (this.#hasOwners ? pagePerOwnerSql : pageSql)(selection, scan),
    );

    // One row more than was asked for tells whether there is another page.
    const found = new Map<Value, Found<Row>>();
    for (const values of this.#reader.all(query, { ...this.#values, limit: size + 1 })) {
      const owner = this.#hasOwners ? (values[values.length - 1] ?? null) : NO_OWNER;
      let page = found.get(owner);
      if (!page) {
        page = { rows: [], values: [], cutEnd: false, cutStart: false };
        found.set(owner, page);
      }
      page.values.push(values);
    }

    const byId =
      selection.keys.length === 1 &&
      (selection.keys[0]?.descending === scan.backwards ? lowestId : highestId);
    const kept: Value[][] = [];
    for (const page of found.values()) {
      if (byId && page.values.length > 1) page.values.sort(byId);
      if (page.values.length > size) {
        page.values.pop();
        page[scan.backwards ? 'cutStart' : 'cutEnd'] = true;
      }
      if (scan.backwards) page.values.reverse();
      // Given both sizes, Relay's specification takes the first so many, and the last of those.
      if (last != null && page.values.length > last) {
        page.values.splice(0, page.values.length - last);
        page.cutStart = true;
      }
      for (const values of page.values) kept.push(values);
    }

    const rows = selection.kind.read(this.#reader, kept);
    let start = 0;
    for (const page of found.values()) {
      page.rows = rows.slice(start, start + page.values.length);
      start += page.values.length;
    }
    return found;
  }
}
