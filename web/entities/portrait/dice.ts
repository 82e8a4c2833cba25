export interface Dice {
  /** From 0 up to, but not including, 1. */
  roll(): number;
  between(low: number, high: number): number;
  chance(odds: number): boolean;
  pick<const T>(choices: readonly [T, ...T[]]): T;
}

/** Dice that always fall the same way for one seed, so that a face or a cottage is the same on every visit. */
export function diceFor(seed: string): Dice {
  let state = 0x811c9dc5;
  for (let i = 0; i < seed.length; i++) state = Math.imul(state ^ seed.charCodeAt(i), 0x01000193);

  // Count up, then stir: seeds that differ by one letter must not give similar rolls.
  const roll = () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
  return {
    roll,
    between: (low, high) => low + roll() * (high - low),
    chance: (odds) => roll() < odds,
    pick: (choices) => choices[Math.floor(roll() * choices.length)] ?? choices[0],
  };
}
