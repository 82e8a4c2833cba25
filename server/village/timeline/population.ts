import { earliest, latest } from './estimates.ts';
import type { Life } from './lives.ts';

export interface Population {
  firstYear: number;
  counts: number[];
  fullestYear: number;
}

export function countPopulation(everyone: Life[], present: number): Population | null {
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
