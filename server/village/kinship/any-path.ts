import { sql } from 'drizzle-orm';
import { prepareRaw } from '../../../db/query-builder.ts';
import { IDS } from '../queries/loaders.ts';
import type { Reader } from '../queries/reader.ts';

// For two people whose relation has no name: finds any chain of parents, children and spouses. It is a
// breadth-first search from both ends, which stops where they meet, so it reads little of a large town.

const MARRIED = sql`ended_by is not 'divorce'`;

/** Each person reached from each start, nearest first, with their parents, children and spouses. */
const SPREAD = prepareRaw<Reached>(sql`
  with recursive reached(start, id) as (
    select value, value from ${IDS}
    union select start, parent_id from reached join parentage on child_id = reached.id
    union select start, child_id from reached join parentage on parent_id = reached.id
    union select start, second_id from reached join marriages on first_id = reached.id and ${MARRIED}
    union select start, first_id from reached join marriages on second_id = reached.id and ${MARRIED})
  select start, id, (
    select json_group_array(kin) from (
      select second_id as kin from marriages where first_id = reached.id and ${MARRIED}
      union all select first_id from marriages where second_id = reached.id and ${MARRIED}
      union all select parent_id from parentage where child_id = reached.id
      union all select child_id from parentage where parent_id = reached.id)) as kin
  from reached`);

/** `kin` is a JSON array of ids. */
type Reached = { start: number; id: number; kin: string };

/** Everyone found so far from one start, each with the person through whom they were found. */
class Search {
  readonly #via: Map<number, number | null>;
  #unexplored = 1;

  constructor(start: number) {
    this.#via = new Map([[start, null]]);
  }

  get isExhausted(): boolean {
    return this.#unexplored === 0;
  }

  has(id: number): boolean {
    return this.#via.has(id);
  }

  /** Returns the people who had not been found before. */
  explore({ id, kin }: Reached): number[] {
    const fresh = [...new Set<number>(JSON.parse(kin))].filter((other) => !this.has(other));
    for (const other of fresh) this.#via.set(other, id);
    this.#unexplored += fresh.length - 1;
    return fresh;
  }

  backFrom(end: number): number[] {
    const path = [];
    for (let id: number | null | undefined = end; id != null; id = this.#via.get(id)) path.push(id);
    return path;
  }
}

/** A path to `target` from each of `starts` that has one, in two statements however many they are. */
export function anyPaths(reader: Reader, starts: number[], target: number): Map<number, number[]> {
  const paths = new Map<number, number[]>();
  const searching = new Map(starts.map((start) => [start, new Search(start)]));
  const far = new Search(target);
  const meet = (start: number, near: Search, fresh: number[]) => {
    const met = fresh.find((id) => near.has(id) && far.has(id));
    if (met !== undefined) paths.set(start, [...near.backFrom(met).reverse(), ...far.backFrom(met).slice(1)]);
    if (met !== undefined || near.isExhausted) searching.delete(start);
  };

  const fromStarts = reader.iterate(SPREAD, { ids: JSON.stringify(starts) });
  const fromTarget = reader.iterate(SPREAD, { ids: JSON.stringify([target]) });
  try {
    for (const farRow of fromTarget) {
      const fresh = far.explore(farRow);
      for (const [start, near] of searching) meet(start, near, fresh);

      const nearRow = fromStarts.next().value;
      const near = nearRow && searching.get(nearRow.start);
      if (nearRow && near) meet(nearRow.start, near, near.explore(nearRow));
      if (searching.size === 0) break;
    }
  } finally {
    fromStarts.return();
  }
  return paths;
}
