import { ADULT, type Life, type Marriage, PRESENT } from './life.ts';
import type { Occupancy } from './occupancy.ts';
import type { Random } from './random.ts';

/** A house with this many people takes in nobody from outside the family. */
const FULL = 7;
/** Only this many houses are looked at for each move, which keeps the time linear. */
const VIEWINGS = 12;

/**
 * Works out everyone's homes by undoing one year at a time, from the present back, so that the story ends
 * where people live now. Undoing a wedding sends the couple back to their parents; undoing a death brings
 * someone back to their family.
 */
export class Rewind {
  year = PRESENT;
  #random: Random;
  #town: Occupancy;

  constructor(random: Random, town: Occupancy) {
    this.#random = random;
    this.#town = town;
  }

  // These four speak of the year before `year`.
  #isAdult = ({ born }: Life) => this.year - born > ADULT;
  #isSingle = ({ marriages }: Life) => (marriages[0]?.from ?? Infinity) >= this.year;
  #guardianOf = (life: Life) =>
    this.#isSingle(life) ? life.parents.findLast(({ dies }) => dies >= this.year) : undefined;
  #wardsOf = (life: Life) =>
    life.children.filter(
      (child) => child.born < this.year && child.dies >= this.year && this.#guardianOf(child) === life,
    );

  /** The first streets are the oldest, so the town shrinks towards them. */
  #vacancy(): number | undefined {
    return this.#town.vacant.sample(this.#random, VIEWINGS).sort((a, b) => a - b)[0];
  }

  /** A house with room and an adult in it: if possible, one who is old enough to be the lodger's parent. */
  #lodging(life: Life): number | undefined {
    let best: { house: number; cost: number } | undefined;
    for (const house of this.#town.occupied.sample(this.#random, VIEWINGS)) {
      const residents = this.#town.residentsOf(house);
      if (residents.length >= FULL || residents.includes(life) || !residents.some(this.#isAdult)) continue;
      const cost = residents.length + (residents.some(({ born }) => life.born - born > ADULT) ? 0 : FULL);
      if (cost < (best?.cost ?? Infinity)) best = { house, cost };
    }
    return best?.house;
  }

  /** Moves someone, with the children who live with them. */
  #move(life: Life, house: number | undefined): void {
    const from = this.#town.houseOf(life);
    if (house === undefined) return;
    for (const one of [life, ...this.#wardsOf(life).filter((ward) => this.#town.houseOf(ward) === from)])
      this.#town.cameFrom(one, house, this.year);
  }

  /** Moves someone in with a parent or a spouse. If that house is full and shared, the family finds another. */
  #join(life: Life, host: Life): void {
    const house = this.#town.houseOf(host);
    this.#move(life, house);
    const residents = this.#town.residentsOf(house);
    if (residents.length <= FULL) return;
    const couple = host.marriages.find(({ from, until }) => from < this.year && until >= this.year)
      ?.couple ?? [host];
    const vacancy =
      residents.length > couple.length + couple.flatMap(this.#wardsOf).length && this.#vacancy();
    if (vacancy) for (const spouse of couple) this.#move(spouse, vacancy);
  }

  /** The dead last lived with their spouse or parent, or in a house that a child stayed on in, or alone. */
  death(life: Life): void {
    const town = this.#town;
    const spouses = life.marriages.find(({ until }) => until === life.dies)?.couple ?? [];
    const [withFamily] = [...spouses, this.#guardianOf(life)].flatMap((one) => town.houseOf(one) ?? []);
    const heir = life.children.find((child) => {
      const residents = town.residentsOf(town.houseOf(child));
      return (
        residents.length > 0 &&
        residents.length < 5 &&
        residents.every(({ born }) => born - life.born > ADULT)
      );
    });
    const ownHouse = () => (this.#isAdult(life) ? this.#vacancy() : undefined);
    town.enter(life, withFamily ?? town.houseOf(heir) ?? ownHouse() ?? this.#lodging(life));
  }

  birth(life: Life): void {
    this.#town.cameFrom(life, undefined, this.year);
  }

  /** Before a parent died, their unmarried children lived with them. */
  bereavement(life: Life): void {
    for (const ward of this.#wardsOf(life)) this.#join(ward, life);
  }

  leavingHome(life: Life): void {
    const parent = this.#guardianOf(life);
    if (parent) this.#join(life, parent);
  }

  divorce({ couple }: Marriage): void {
    this.#join(...couple);
  }

  wedding({ couple }: Marriage): void {
    for (const life of couple) {
      if (this.#guardianOf(life)) this.leavingHome(life);
      else if (this.#isSingle(life)) this.#move(life, this.#lodging(life) ?? this.#vacancy());
    }
    const [one, other] = couple;
    if (this.#town.houseOf(one) === this.#town.houseOf(other))
      this.#move(one, this.#vacancy() ?? this.#lodging(one));
  }

  removal({ couple }: Marriage): void {
    const house = this.#vacancy();
    if (house === undefined) return;
    for (const life of this.#town.residentsOf(this.#town.houseOf(couple[0])))
      this.#town.cameFrom(life, house, this.year);
  }

  /** Children with no adult in the house board elsewhere. The town's founders had nobody, so have no early home. */
  boardChildren(house: number | undefined): void {
    const residents = this.#town.residentsOf(house);
    if (residents.some(this.#isAdult)) return;
    for (const child of residents) this.#town.cameFrom(child, this.#lodging(child), this.year);
  }
}
