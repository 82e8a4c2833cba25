import type { Dice } from './dice.ts';
import { type Life, PRESENT, type Union } from './life.ts';

const WIDEST_AGE_GAP = 9;
const SAME_SEX_MARRIAGE_FROM = 2014;
/** Only the last few to start waiting are considered, which keeps matchmaking linear. */
const SUITORS = 6;

/** Roughly oldest first, without a comparison sort. */
function byAge(dice: Dice, lives: Life[]): Life[] {
  const years: Life[][] = [];
  for (const life of dice.shuffled(lives)) {
    const year = life.born + dice.between(-2, 2);
    years[year] ??= [];
    years[year].push(life);
  }
  return years.flat();
}

/** Spouses are of one generation, so siblings are the only kin who are too close. */
function suits(one: Life, other: Life): boolean {
  return (
    Math.abs(one.born - other.born) <= WIDEST_AGE_GAP &&
    !one.parents.some((parent) => other.parents.includes(parent)) &&
    !one.union?.couple.includes(other)
  );
}

function wed(dice: Dice, couple: [Life, Life], notBefore: number): Union | undefined {
  const free = couple.map(({ union, born }) => (union ? union.until + 1 : born + 20));
  const from = Math.max(notBefore, ...free) + dice.between(0, 7);
  const firstDeath = Math.min(couple[0].dies, couple[1].dies);
  if (from > PRESENT || from >= firstDeath) return undefined;

  const divorce = dice.chance(from < 1960 ? 0.04 : 0.18) ? from + dice.between(3, 14) : Infinity;
  const union = { couple, from, until: Math.min(divorce, firstDeath), isDivorce: divorce < firstDeath };
  for (const spouse of couple) spouse.union = union;
  return union;
}

function pairOff(dice: Dice, singles: Life[]): Union[] {
  const unions: Union[] = [];
  const waiting = new Map<string, Life[]>();
  const queue = (name: string) => waiting.get(name) ?? waiting.set(name, []).get(name) ?? [];

  for (const life of byAge(dice, singles)) {
    const isMan = life.sex === 'male';
    const seeksSameSex = life.born > 1965 && dice.chance(0.04);
    const suitors = queue(`${seeksSameSex} ${seeksSameSex ? isMan : !isMan}`);
    const suitor = suitors.slice(-SUITORS).find((other) => suits(life, other));
    if (!suitor) {
      queue(`${seeksSameSex} ${isMan}`).push(life);
      continue;
    }
    suitors.splice(suitors.lastIndexOf(suitor), 1);
    const union = wed(
      dice,
      isMan ? [life, suitor] : [suitor, life],
      seeksSameSex ? SAME_SEX_MARRIAGE_FROM : 0,
    );
    if (!union) continue;
    if (!seeksSameSex && dice.chance(union.from < 1985 ? 0.97 : 0.7))
      union.couple[1].family = union.couple[0].family;
    unions.push(union);
  }
  return unions;
}

/** The marriages of one generation: first ones, then those of the divorced and the young widowed. */
export function matchmake(dice: Dice, generation: Life[]): Union[] {
  const first = pairOff(
    dice,
    generation.filter(() => dice.chance(0.93)),
  );
  const freeAgain = generation.filter(
    ({ union, born, dies }) => union && union.until < Math.min(dies, born + 55) && dice.chance(0.8),
  );
  return [...first, ...pairOff(dice, freeAgain)];
}
