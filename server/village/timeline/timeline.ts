import { sql } from 'drizzle-orm';
import { prepareRaw } from '../../../db/query-builder.ts';
import { append } from '../append.ts';
import { allPeople } from '../people.ts';
import type { Reader } from '../queries/reader.ts';
import { presentOf, thisYear } from '../settings.ts';
import { addressIn, FIRST_SITE, isChild, mayNeedGuardian } from './addresses.ts';
import { estimateYears, latest, partnersOf } from './estimates.ts';
import { isAlive, type Life, readLives } from './lives.ts';
import { countPopulation, type Population } from './population.ts';
import { presumeHomes } from './presumed-homes.ts';
import { assignSites } from './sites.ts';

/** A timeline is made all at once and kept in memory, so a larger town has none. */
export const MOST_PEOPLE = 250_000;
/** For more people than this, making it would keep other requests waiting. */
const MOST_PEOPLE_QUICKLY = 5000;

/** Everyone whom one viewer may see, through all the years. A year is worked out only where it is asked for. */
export class Timeline {
  readonly lives: Map<number, Life>;
  readonly siteCount: number;
  readonly population: Population | null;
  readonly #present: number;
  /** Who has ever had each address in their own right. Anyone else is there only with one of them. */
  readonly #holders = new Map<number, Life[]>();
  readonly #orphans: Life[];
  #orphansOfYear?: { year: number; byAddress: Map<number | null, Life[]> };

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
    this.#orphans = everyone.filter(mayNeedGuardian);
    for (const life of everyone) {
      for (const { houseId } of life.stays) append(this.#holders, houseId, life);
      for (const { home } of life.moves)
        if (home.site !== null) append(this.#holders, FIRST_SITE + home.site, life);
    }
  }

  /** Every address that anyone has ever had, in order. */
  get addresses(): Float64Array {
    return Float64Array.from(this.#holders.keys()).sort();
  }

  /** Null if they are not alive in that year. */
  addressOf(life: Life | undefined, year: number): number | null {
    return life && isAlive(life, year) ? addressIn(life, year, this.#present) : null;
  }

  isOccupied(address: number, year: number): boolean {
    return this.#holders.get(address)?.some((life) => this.addressOf(life, year) === address) ?? false;
  }

  /** Looks among the address's holders and orphans, and then among the partners and children of any it finds. */
  membersAt(address: number, year: number): Life[] {
    const candidates = new Set([
      ...(this.#holders.get(address) ?? []),
      ...(this.#orphansIn(year).get(address) ?? []),
    ]);
    const members: Life[] = [];
    for (const life of candidates) {
      if (this.addressOf(life, year) !== address) continue;
      members.push(life);
      for (const relative of [...partnersOf(life), ...life.children]) candidates.add(relative);
    }
    return members;
  }

  #orphansIn(year: number): Map<number | null, Life[]> {
    if (this.#orphansOfYear?.year !== year) {
      const byAddress = new Map<number | null, Life[]>();
      for (const life of this.#orphans)
        if (isChild(life, year, this.#present)) append(byAddress, this.addressOf(life, year), life);
      this.#orphansOfYear = { year, byAddress };
    }
    return this.#orphansOfYear.byAddress;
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
    const version = `${thisYear()} ${reader.get(WRITES)?.writes}`;
    const known = cache.get(reader.connection);
    if (known?.version === version) return known.timeline;

    cache.delete(reader.connection);
    const people = allPeople(reader, {}).totalCount;
    const fits = people <= MOST_PEOPLE;
    if (fits && people > MOST_PEOPLE_QUICKLY) reader.budget?.expectSlowWork();
    const timeline = fits ? reader.outsideBudget(() => new Timeline(reader, presentOf(reader))) : null;
    cache.set(reader.connection, { version, timeline });
    return timeline;
  });
}
