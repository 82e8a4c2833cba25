import type { HouseRecord, StreetRecord } from '../../village/records.ts';
import type { Dice } from './dice.ts';
import { isLiving, isStanding, type Life, PRESENT } from './life.ts';
import { HOUSES, LANDMARKS, STREET_ENDS, STREET_KINDS, WARDS } from './welsh-names.ts';

interface Household {
  size: number;
  house?: number;
}

/** Children live with a parent until they marry, and some stay on afterwards to look after the old. */
function formHouseholds(dice: Dice, lives: Life[]) {
  const households: Household[] = [];
  const homes: (Household | undefined)[] = new Array(lives.length + 1);
  const found = () => households[households.push({ size: 0 }) - 1] as Household;

  for (const life of lives) {
    if (!isLiving(life) || homes[life.id]) continue;
    const parent = life.parents.findLast(isLiving);
    const parental = parent && homes[parent.id];
    const couple = life.union && isStanding(life.union) ? life.union.couple : undefined;
    const isChild = PRESENT - life.born < 18;

    let home: Household | undefined;
    if (life.union) home = parental && parental.size <= 2 && dice.chance(0.5) ? parental : undefined;
    else if (parental) home = isChild || dice.chance(0.9) ? parental : undefined;
    else if (households.length > 0 && (isChild || dice.chance(0.7))) home = dice.pick(households);
    home ??= found();

    for (const { id } of couple ?? [life]) homes[id] = home;
    home.size += couple ? 2 : 1;
  }

  // The dead last lived with their widow or widower, or else where a child lives now.
  for (const life of lives.toReversed()) {
    for (const { id } of life.union?.isDivorce === false ? life.union.couple : [])
      homes[id] ??= homes[life.id];
    for (const { id } of life.parents) homes[id] ??= homes[life.id];
  }
  return { households, homes };
}

/** Never the same name twice, and the short names first. */
function* streetNames(dice: Dice): Generator<string, never> {
  const names = dice.shuffled(STREET_KINDS.flatMap((kind) => LANDMARKS.map((place) => `${kind} ${place}`)));
  for (let round = 1; ; round++) {
    for (const ward of ['', ...WARDS.map((name) => `, ${name}`)])
      for (const end of ['', ...STREET_ENDS.map((name) => ` ${name}`)])
        for (const name of names) yield `${name}${end}${ward}${round > 1 ? ` ${round}` : ''}`;
  }
}

/** Builds streets enough for everyone, and says which house is each person's. */
export function buildHomes(dice: Dice, lives: Life[]) {
  const { households, homes } = formHouseholds(dice, lives);
  const streets: StreetRecord[] = [];
  const houses: HouseRecord[] = [];
  const names = streetNames(dice);
  const unhoused = dice.shuffled(households);

  while (unhoused.length > 0) {
    const street = streets.push({ id: streets.length + 1, name: names.next().value });
    const houseNames = dice.shuffled(HOUSES);
    const length = dice.between(25, 40);
    let number = 0;
    let wasPlain = false;
    for (let plot = 0; plot < length && unhoused.length > 0; plot++) {
      const id = houses.length + 1;
      const name = dice.chance(0.05) ? houseNames.pop() : undefined;
      const isAnnexe: boolean = wasPlain && dice.chance(0.02);
      if (isAnnexe) houses.push({ id, street, number, name: `${number}a` });
      else if (name && dice.chance(0.5)) houses.push({ id, street, name });
      else houses.push({ id, street, number: ++number, ...(name && { name }) });
      wasPlain = !isAnnexe && !name;

      const household = dice.chance(0.04) ? undefined : unhoused.pop();
      if (household) household.house = id;
    }
  }
  return { streets, houses, houseOf: ({ id }: Life) => homes[id]?.house };
}
