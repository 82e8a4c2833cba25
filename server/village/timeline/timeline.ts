import { sql } from 'drizzle-orm';
import { LRUCache } from 'lru-cache';
import { prepareRaw } from '../../../db/query-builder.ts';
import { allPeople } from '../people.ts';
import type { Reader } from '../queries/reader.ts';
import { presentOf } from '../settings.ts';
import { versionOf } from '../watch.ts';
import { addressIn } from './addresses.ts';
import { earliest, estimateYears, latest } from './estimates.ts';
import { isAlive, type Life, readLives } from './lives.ts';
import { presumeHomes } from './presumed-homes.ts';
import { assignSites } from './sites.ts';

/** A timeline is made all at once and kept in memory, so a larger town has none. */
export const MOST_PEOPLE = 250_000;

export interface Population {
  firstYear: number;
  counts: number[];
  fullestYear: number;
}

function countPopulation(everyone: Life[], present: number): Population | null {
  const lives = everyone.filter(({ born, died }) => born <= Math.min(died, present));
  if (lives.length === 0) return null;
  const firstYear = earliest(lives.map(({ born }) => born));
  const lastYear = Math.min(present, latest(lives.map(({ died }) => died)));
  const changes = new Map<number, number>();
  for (const { born, died } of lives) {
    changes.set(born, (changes.get(born) ?? 0) + 1);
    changes.set(died + 1, (changes.get(died + 1) ?? 0) - 1);
  }
  const counts: number[] = [];
  for (let year = firstYear; year <= lastYear; year++)
    counts.push((counts.at(-1) ?? 0) + (changes.get(year) ?? 0));
  return { firstYear, counts, fullestYear: firstYear + counts.lastIndexOf(latest(counts)) };
}

/** Everyone whom one viewer may see, through all the years. */
export class Timeline {
  readonly lives: Map<number, Life>;
  readonly siteCount: number;
  readonly population: Population | null;
  readonly #present: number;
  readonly #years = new LRUCache<number, Map<number, Life[]>>({ max: 4 });

  constructor(reader: Reader, present: number) {
    const { lives, couples } = readLives(reader);
    const everyone = [...lives.values()];
    // A tree may be seen from a year that is earlier than its last records.
    const horizon = Math.max(present, latest(everyone.map(({ birthYear }) => birthYear)));
    estimateYears(everyone, horizon);
    presumeHomes(everyone, couples, horizon);
    this.lives = lives;
    this.siteCount = assignSites(everyone);
    this.population = countPopulation(everyone, present);
    this.#present = present;
  }

  /** Null if they are not alive in that year. */
  addressOf(id: number, year: number): number | null {
    const life = this.lives.get(id);
    return life && isAlive(life, year) ? addressIn(life, year, this.#present) : null;
  }

  /** Everyone who is alive in a year, by address. */
  householdsIn(year: number): Map<number, Life[]> {
    const known = this.#years.get(year);
    if (known) return known;
    const households = new Map<number, Life[]>();
    for (const life of this.lives.values()) {
      if (!isAlive(life, year)) continue;
      const address = addressIn(life, year, this.#present);
      const members = households.get(address);
      if (members) members.push(life);
      else households.set(address, [life]);
    }
    this.#years.set(year, households);
    return households;
  }
}

// A visitor is not told of every event, so this asks SQLite whether any connection has written.
const WRITES = prepareRaw<{ writes: string }>(
  sql`select data_version || '.' || total_changes() as writes from pragma_data_version`,
);

/** A connection belongs to one village and one viewer, so nobody is given another's timeline. */
const cache = new WeakMap<object, { version: string; timeline: Timeline | null }>();

/** The reader's timeline, which is made again after each change. Null if the town is too large. */
export function timelineOf(reader: Reader): Timeline | null {
  return reader.snapshot(() => {
    const present = presentOf(reader);
    const version = `${present} ${versionOf(reader)} ${reader.get(WRITES)?.writes}`;
    const known = cache.get(reader.connection);
    if (known?.version === version) return known.timeline;

    cache.delete(reader.connection);
    const fits = allPeople(reader, {}).totalCount <= MOST_PEOPLE;
    const timeline = fits ? reader.outsideBudget(() => new Timeline(reader, present)) : null;
    cache.set(reader.connection, { version, timeline });
    return timeline;
  });
}
