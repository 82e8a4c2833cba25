export interface Random {
  /** From 0 up to, but not including, 1. */
  next(): number;
  between(low: number, high: number): number;
  chance(odds: number): boolean;
  pick<const T>(choices: readonly [T, ...T[]]): T;
}

/** A random number generator that repeats for the same seed, so a face or a cottage never changes. */
export function seededRandom(seed: string): Random {
  let state = 0x811c9dc5;
  for (let i = 0; i < seed.length; i++) state = Math.imul(state ^ seed.charCodeAt(i), 0x01000193);

  // Mix the bits, so that seeds that differ by one letter give unrelated numbers.
  const next = () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
  return {
    next,
    between: (low, high) => low + next() * (high - low),
    chance: (odds) => next() < odds,
    pick: (choices) => choices[Math.floor(next() * choices.length)] ?? choices[0],
  };
}
