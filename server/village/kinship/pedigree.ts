import { sql } from 'drizzle-orm';
import { IN_TIME } from '../../../db/connection.ts';
import { prepareRaw } from '../../../db/query-builder.ts';
import { IDS } from '../queries/loaders.ts';
import type { Reader } from '../queries/reader.ts';

// `union` visits each ancestor once. Following every line of descent instead would double the work
// with each generation in which cousins marry.
const ANCESTRY = prepareRaw<{ child: number; parent: number }>(sql`
  with recursive line(id) as (
    select value from ${IDS}
    union select parent_id from parentage join line on child_id = line.id where line.id % 64 or ${IN_TIME})
  select child_id as child, parent_id as parent from line cross join parentage on child_id = line.id`);

/** How two people are related by blood: so many generations up to an ancestor, and so many down. */
export interface Blood {
  up: number;
  down: number;
  /** Half-siblings. */
  half: boolean;
  /** Ids, from the first person to the second. */
  path: number[];
}

interface Ancestor {
  generations: number;
  /** Their child on the shortest way back down; null for the person themselves. */
  child: number | null;
}

/** True only if each has a parent that the other does not have. A parent may just be missing from the record. */
export function areHalfSiblings(mine: readonly number[], theirs: readonly number[]): boolean {
  return mine.some((id) => !theirs.includes(id)) && theirs.some((id) => !mine.includes(id));
}

/** Some people and all their ancestors, read in one statement. */
export class Pedigree {
  readonly #parents = new Map<number, number[]>();
  readonly #ancestors = new Map<number, Map<number, Ancestor>>();

  constructor(reader: Reader, ids: readonly number[]) {
    for (const { child, parent } of reader.all(ANCESTRY, { ids: JSON.stringify(ids) })) {
      this.#parents.set(child, [...this.parentsOf(child), parent]);
    }
  }

  parentsOf(id: number): readonly number[] {
    return this.#parents.get(id) ?? [];
  }

  /** Nearest first, starting with the person themselves. */
  ancestorsOf(id: number): ReadonlyMap<number, Ancestor> {
    const known = this.#ancestors.get(id);
    if (known) return known;
    const found = new Map<number, Ancestor>([[id, { generations: 0, child: null }]]);
    // A Map's iterator also visits what is added along the way, which makes this breadth-first.
    for (const [child, { generations }] of found) {
      for (const parent of this.parentsOf(child)) {
        if (!found.has(parent)) found.set(parent, { generations: generations + 1, child });
      }
    }
    this.#ancestors.set(id, found);
    return found;
  }

  /** The closest relation, if there are several: a direct line, or else the fewest steps. */
  blood(from: number, to: number): Blood | null {
    const mine = this.ancestorsOf(from);
    const theirs = this.ancestorsOf(to);
    let best: { ancestor: number; up: number; down: number; rank: number } | undefined;
    for (const [ancestor, { generations: up }] of mine) {
      const down = theirs.get(ancestor)?.generations;
      if (down === undefined) continue;
      const rank = up === 0 || down === 0 ? 0 : up + down;
      if (!best || rank < best.rank) best = { ancestor, up, down, rank };
    }
    if (!best) return null;
    const path = [...descent(mine, best.ancestor).reverse(), ...descent(theirs, best.ancestor).slice(1)];
    const { up, down } = best;
    const half = up === 1 && down === 1 && areHalfSiblings(this.parentsOf(from), this.parentsOf(to));
    return { up, down, half, path };
  }
}

function descent(ancestors: ReadonlyMap<number, Ancestor>, top: number): number[] {
  const line = [];
  for (let id: number | null | undefined = top; id != null; id = ancestors.get(id)?.child) line.push(id);
  return line;
}
