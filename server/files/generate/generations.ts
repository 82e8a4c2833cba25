import { type Life, type Marriage, PRESENT } from './life.ts';
import type { Random } from './random.ts';
import { simulateMarriages } from './weddings.ts';
import { FAMILIES, MEN, WOMEN } from './welsh-names.ts';

/**
 * For each generation: `upTo` is the share of the town born by its end, `born` is about when its newcomers
 * were born, and `native` is the share born in the town. Later ones are larger, so most people are living.
 */
const GENERATIONS = [
  { upTo: 0.03, born: 1902, native: 0 },
  { upTo: 0.11, born: 1930, native: 0.6 },
  { upTo: 0.3, born: 1956, native: 0.6 },
  { upTo: 0.65, born: 1983, native: 0.7 },
  { upTo: 1, born: 1998, native: 1 },
];
const OLDEST_MOTHER = 44;
const LARGEST_FAMILY = 7;

function lifespan(random: Random): number {
  return random.chance(0.04) ? random.between(1, 60) : random.between(30, 50) + random.between(30, 50);
}

/** The years in which a couple have their children, up to `wanted` of them. */
function birthYears(random: Random, { couple, from, until }: Marriage, wanted: number): number[] {
  const last = Math.min(until, PRESENT, couple[1].born + OLDEST_MOTHER);
  const years: number[] = [];
  for (
    let year = from + random.between(1, 2);
    year <= last && years.length < wanted;
    year += random.between(1, 3)
  )
    years.push(year);
  return years;
}

/** Exactly `size` lives, parents before their children, and their marriages. */
export function simulateGenerations(random: Random, size: number): { lives: Life[]; marriages: Marriage[] } {
  const lives: Life[] = [];
  const marriagesByGeneration: Marriage[][] = [];

  const add = (born: number, family: string, parents: Life[], namesTaken: string[] = []) => {
    const sex = random.chance(0.004) ? 'other' : random.chance(0.5) ? 'female' : 'male';
    const names = sex === 'female' || (sex === 'other' && random.chance(0.5)) ? WOMEN : MEN;
    let name = random.pickCommon(names);
    while (namesTaken.includes(name)) name = random.pick(names);
    namesTaken.push(name);
    const dies = born + lifespan(random);
    const life: Life = {
      id: lives.length + 1,
      name,
      family,
      sex,
      born,
      dies,
      parents,
      children: [],
      marriages: [],
    };
    lives.push(life);
    for (const parent of parents) parent.children.push(life);
  };

  for (const { upTo, born, native } of GENERATIONS) {
    const start = lives.length;
    const end = Math.round(size * upTo);
    const nativesEnd = start + Math.round((end - start) * native);

    const marriages = random.shuffled(marriagesByGeneration.at(-1) ?? []);
    for (const [i, marriage] of marriages.entries()) {
      const room = nativesEnd - lives.length;
      const fairShare = room / (marriages.length - i);
      const wanted = Math.min(Math.round(fairShare * (0.3 + 1.8 * random.fraction())), room, LARGEST_FAMILY);
      const names = marriage.couple.map((parent) => parent.name);
      for (const year of birthYears(random, marriage, wanted))
        add(year, marriage.couple[0].family, marriage.couple, names);
    }
    while (lives.length < end) add(born + random.between(-7, 7), random.pickCommon(FAMILIES), []);

    marriagesByGeneration.push(simulateMarriages(random, lives.slice(start)));
  }
  return { lives, marriages: marriagesByGeneration.flat() };
}
