import type { HomeRecord } from '../../village/records.ts';
import type { Life } from './life.ts';
import type { Random } from './random.ts';

/** A set of houses that can be added to, taken from and sampled in constant time. */
class Pool {
  #houses: number[] = [];
  #places = new Map<number, number>();

  add(house: number): void {
    this.#places.set(house, this.#houses.push(house) - 1);
  }

  delete(house: number): void {
    const [place, last] = [this.#places.get(house) as number, this.#houses.pop() as number];
    this.#places.set(last, place);
    this.#places.delete(house);
    if (last !== house) this.#houses[place] = last;
  }

  sample(random: Random, count: number): number[] {
    return this.#houses.length > 0 ? Array.from({ length: count }, () => random.pick(this.#houses)) : [];
  }
}

/** Who lives where, as time runs backwards from the present. It notes each person's homes on the way. */
export class Occupancy {
  readonly vacant = new Pool();
  readonly occupied = new Pool();
  /** Houses that someone has left, for the caller to look at and clear. */
  readonly left = new Set<number>();
  #residents = new Map<number | undefined, Life[]>();
  /** By person's id, newest first. The last has no `fromYear` while they are still in it. */
  #homes: HomeRecord[][] = [];

  constructor(houses: number[]) {
    for (const house of houses) this.vacant.add(house);
  }

  residentsOf(house: number | undefined): readonly Life[] {
    return this.#residents.get(house) ?? [];
  }

  houseOf(life: Life | undefined): number | undefined {
    const home = life && this.#homes[life.id]?.at(-1);
    return home?.fromYear === undefined ? home?.house : undefined;
  }

  /** Oldest first. */
  homesOf({ id }: Life): HomeRecord[] {
    return this.#homes[id]?.toReversed() ?? [];
  }

  /** Puts someone in their last home. */
  enter(life: Life, house: number | undefined, toYear?: number): void {
    if (house === undefined) return;
    const homes = this.#homes[life.id] ?? [];
    this.#homes[life.id] = homes;
    const later = homes.at(-1);
    if (later?.house === house && later.fromYear === toYear) later.fromYear = undefined;
    else homes.push({ house, fromYear: undefined, toYear });

    const residents = this.residentsOf(house);
    this.#residents.set(house, [...residents, life]);
    if (residents.length > 0) return;
    this.vacant.delete(house);
    this.occupied.add(house);
  }

  /** Says that someone came to the house they are in, in `year`, from `house` or from none. */
  cameFrom(life: Life, house: number | undefined, year: number): void {
    const current = this.houseOf(life);
    if (current === house) return;
    if (current !== undefined) this.#leave(life, current, year);
    this.enter(life, house, year);
  }

  #leave(life: Life, house: number, year: number): void {
    const homes = this.#homes[life.id] as HomeRecord[];
    const home = homes.at(-1) as HomeRecord;
    // Two moves in one year are told as one.
    if (home.toYear === year) homes.pop();
    else home.fromYear = year;

    const residents = this.residentsOf(house).filter((other) => other !== life);
    this.#residents.set(house, residents);
    this.left.add(house);
    if (residents.length > 0) return;
    this.occupied.delete(house);
    this.vacant.add(house);
  }
}
