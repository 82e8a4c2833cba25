import { sql } from 'drizzle-orm';
import { statement } from '../../../db/connection.ts';
import { IDS } from '../queries/loaders.ts';
import type { Reader } from '../queries/reader.ts';

const WEDDINGS = statement(sql`
  select first_id, second_id, ended_by is 'divorce' from marriages
  where first_id in ${IDS} or second_id in ${IDS} order by ended_by is not null, id desc`);

/** Whom some people have married. A death leaves in-laws in the family; a divorce does not. */
export class Weddings {
  readonly couples: [number, number][] = [];
  readonly #spouses = new Map<number, number[]>();
  readonly #divorced = new Set<string>();

  constructor(reader: Reader, ids: readonly number[]) {
    const rows = reader.all<[number, number, 0 | 1]>(WEDDINGS, { ids: JSON.stringify(ids) });
    for (const [first, second, divorced] of rows) {
      this.couples.push([first, second]);
      for (const [one, other] of [
        [first, second],
        [second, first],
      ] as const) {
        if (divorced) this.#divorced.add(`${one} ${other}`);
        else this.#spouses.set(one, [...this.spousesOf(one), other]);
      }
    }
  }

  /** The current spouse first. */
  spousesOf(id: number): readonly number[] {
    return this.#spouses.get(id) ?? [];
  }

  areDivorced(one: number, other: number): boolean {
    return this.#divorced.has(`${one} ${other}`);
  }
}
