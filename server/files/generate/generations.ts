import type { Dice } from './dice.ts';
import { type Life, PRESENT, type Union } from './life.ts';
import { matchmake } from './weddings.ts';
import { FAMILIES, MEN, WOMEN } from './welsh-names.ts';

/**
 * For each generation: the share of the town that has been born by its end, about when its incomers
 * were born, and how many of it were born in the town. The town has grown, so most are still living.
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

function lifespan(dice: Dice): number {
  return dice.chance(0.04) ? dice.between(1, 60) : dice.between(30, 50) + dice.between(30, 50);
}

/** The years in which a couple have their children, up to `wanted` of them. */
function birthYears(dice: Dice, { couple, from, until }: Union, wanted: number): number[] {
  const last = Math.min(until, PRESENT, couple[1].born + OLDEST_MOTHER);
  const years: number[] = [];
  for (
    let year = from + dice.between(1, 2);
    year <= last && years.length < wanted;
    year += dice.between(1, 3)
  )
    years.push(year);
  return years;
}

/** Exactly `size` lives, parents before their children, and their marriages. */
export function liveGenerations(dice: Dice, size: number): { lives: Life[]; unions: Union[] } {
  const lives: Life[] = [];
  const unionsByGeneration: Union[][] = [];

  const add = (born: number, family: string, parents: Life[], namesTaken: string[] = []) => {
    const sex = dice.chance(0.004) ? 'other' : dice.chance(0.5) ? 'female' : 'male';
    const names = sex === 'female' || (sex === 'other' && dice.chance(0.5)) ? WOMEN : MEN;
    let name = dice.pickCommon(names);
    while (namesTaken.includes(name)) name = dice.pick(names);
    namesTaken.push(name);
    lives.push({ id: lives.length + 1, name, family, sex, born, dies: born + lifespan(dice), parents });
  };

  for (const { upTo, born, native } of GENERATIONS) {
    const start = lives.length;
    const end = Math.round(size * upTo);
    const nativesEnd = start + Math.round((end - start) * native);

    const unions = dice.shuffled(unionsByGeneration.at(-1) ?? []);
    for (const [i, union] of unions.entries()) {
      const room = nativesEnd - lives.length;
      const fairShare = room / (unions.length - i);
      const wanted = Math.min(Math.round(fairShare * (0.3 + 1.8 * dice.fraction())), room, LARGEST_FAMILY);
      const names = union.couple.map((parent) => parent.name);
      for (const year of birthYears(dice, union, wanted))
        add(year, union.couple[0].family, union.couple, names);
    }
    while (lives.length < end) add(born + dice.between(-7, 7), dice.pickCommon(FAMILIES), []);

    unionsByGeneration.push(matchmake(dice, lives.slice(start)));
  }
  return { lives, unions: unionsByGeneration.flat() };
}
