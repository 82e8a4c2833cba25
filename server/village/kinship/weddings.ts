import { desc, inArray, isNotNull, or } from 'drizzle-orm';
import { qb } from '../../../db/query-builder.ts';
import { marriages } from '../../../db/tables/families.ts';
import { IDS } from '../queries/loaders.ts';
import type { Reader } from '../queries/reader.ts';

const WEDDINGS = qb
  .select({ first: marriages.firstId, second: marriages.secondId, endedBy: marriages.endedBy })
  .from(marriages)
  .where(or(inArray(marriages.firstId, IDS), inArray(marriages.secondId, IDS)))
  .orderBy(isNotNull(marriages.endedBy), desc(marriages.id))
  .prepare();

/** The marriages of some people. In-laws stay related after a death, but not after a divorce. */
export class Weddings {
  readonly couples: [number, number][] = [];
  readonly #spouses = new Map<number, number[]>();
  readonly #divorced = new Set<string>();

  constructor(reader: Reader, ids: readonly number[]) {
    const rows = reader.all(WEDDINGS, { ids: JSON.stringify(ids) });
    for (const { first, second, endedBy } of rows) {
      this.couples.push([first, second]);
      if (endedBy === 'divorce') {
        this.#divorced.add(`${first} ${second}`).add(`${second} ${first}`);
      } else {
        this.#spouses.set(first, [...this.spousesOf(first), second]);
        this.#spouses.set(second, [...this.spousesOf(second), first]);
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
