import { createHash } from 'node:crypto';

/** A seeded random number generator: the same seed gives the same numbers on any machine. */
export class Random {
  #state: number;

  constructor(seed: number | string) {
    this.#state = createHash('sha256').update(String(seed)).digest().readInt32LE();
  }

  /** From 0 up to, but not including, 1: a counter, scrambled by MurmurHash3's finaliser. */
  fraction(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  between(lowest: number, highest: number): number {
    return lowest + Math.floor(this.fraction() * (highest - lowest + 1));
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)] as Item;
  }

  /** Picks items near the start of the list more often. */
  pickCommon<Item>(items: readonly Item[]): Item {
    const fraction = this.fraction();
    return items[Math.floor(fraction * fraction * items.length)] as Item;
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const result = [...items];
    for (let i = result.length - 1; i > 0; i--) {
      const j = this.between(0, i);
      [result[i], result[j]] = [result[j] as Item, result[i] as Item];
    }
    return result;
  }
}
