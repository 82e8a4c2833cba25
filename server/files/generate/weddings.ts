import { type Life, type Marriage, PRESENT } from './life.ts';
import type { Random } from './random.ts';

const WIDEST_AGE_GAP = 9;
const SAME_SEX_MARRIAGE_FROM = 2014;
/** Only this many of those waiting are considered, which keeps the time linear. */
const CANDIDATES = 6;

/** Roughly oldest first, without a comparison sort. */
function byAge(random: Random, lives: Life[]): Life[] {
  const years: Life[][] = [];
  for (const life of random.shuffled(lives)) {
    const year = life.born + random.between(-2, 2);
    years[year] ??= [];
    years[year].push(life);
  }
  return years.flat();
}

/** Spouses are of one generation, so siblings are the only kin who are too close. */
function canMarry(one: Life, other: Life): boolean {
  return (
    Math.abs(one.born - other.born) <= WIDEST_AGE_GAP &&
    !one.parents.some((parent) => other.parents.includes(parent)) &&
    !one.marriages.at(-1)?.couple.includes(other)
  );
}

function marry(random: Random, couple: [Life, Life], notBefore: number): Marriage | undefined {
  const free = couple.map(({ marriages, born }) => (marriages.at(-1)?.until ?? born + 19) + 1);
  const from = Math.max(notBefore, ...free) + random.between(0, 7);
  const firstDeath = Math.min(couple[0].dies, couple[1].dies);
  if (from > PRESENT || from >= firstDeath) return undefined;

  const divorce = random.chance(from < 1960 ? 0.04 : 0.18) ? from + random.between(3, 14) : Infinity;
  const marriage = { couple, from, until: Math.min(divorce, firstDeath), isDivorce: divorce < firstDeath };
  for (const spouse of couple) spouse.marriages.push(marriage);
  return marriage;
}

function pairUp(random: Random, singles: Life[]): Marriage[] {
  const marriages: Marriage[] = [];
  const waiting = new Map<string, Life[]>();
  const queue = (name: string) => waiting.get(name) ?? waiting.set(name, []).get(name) ?? [];

  for (const life of byAge(random, singles)) {
    const isMan = life.sex === 'male';
    const seeksSameSex = life.born > 1965 && random.chance(0.04);
    const candidates = queue(`${seeksSameSex} ${seeksSameSex ? isMan : !isMan}`);
    const partner = candidates.slice(-CANDIDATES).find((other) => canMarry(life, other));
    if (!partner) {
      queue(`${seeksSameSex} ${isMan}`).push(life);
      continue;
    }
    candidates.splice(candidates.lastIndexOf(partner), 1);
    const marriage = marry(
      random,
      isMan ? [life, partner] : [partner, life],
      seeksSameSex ? SAME_SEX_MARRIAGE_FROM : 0,
    );
    if (!marriage) continue;
    if (!seeksSameSex && random.chance(marriage.from < 1985 ? 0.97 : 0.7))
      marriage.couple[1].family = marriage.couple[0].family;
    marriages.push(marriage);
  }
  return marriages;
}

/** The marriages of one generation: first ones, then those of the divorced and the young widowed. */
export function simulateMarriages(random: Random, generation: Life[]): Marriage[] {
  const first = pairUp(
    random,
    generation.filter(() => random.chance(0.93)),
  );
  const freeAgain = generation.filter(
    ({ marriages: [marriage], born, dies }) =>
      marriage && marriage.until < Math.min(dies, born + 55) && random.chance(0.8),
  );
  return [...first, ...pairUp(random, freeAgain)];
}
