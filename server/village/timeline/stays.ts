/** A year after every other, which stands for "now": those who died this year are already gone. */
export const NOW = 1_000_000;

export interface HomeYears {
  houseId: number;
  fromYear: number | null;
  toYear: number | null;
}

/** A home with no unknown years: it holds from `from` to `to`, inclusive. */
export interface Stay {
  houseId: number;
  from: number;
  to: number;
}

/** Fills in the years of one person's homes. In the year of a move, the later home holds. */
export function staysIn(homes: HomeYears[]): Stay[] {
  const stays: Stay[] = [];
  for (const { houseId, fromYear, toYear } of homes) {
    const before = stays.at(-1);
    const from = fromYear ?? (before ? (before.to < NOW ? before.to : before.from + 1) : -NOW);
    if (before) before.to = Math.min(before.to, from - 1);
    stays.push({ houseId, from, to: toYear ?? NOW });
  }
  return stays;
}
