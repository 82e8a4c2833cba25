import type { HouseRecord, StreetRecord } from '../../village/records.ts';
import { ADULT, isLiving, isOngoing, type Life, PRESENT } from './life.ts';
import type { Random } from './random.ts';
import { HOUSES, LANDMARKS, STREET_ENDS, STREET_KINDS, WARDS } from './welsh-names.ts';

interface Household {
  size: number;
  house?: number;
}

/** Children live with a parent until they marry, and some stay on afterwards to look after the old. */
function formHouseholds(random: Random, lives: Life[]) {
  const households: Household[] = [];
  const homes: (Household | undefined)[] = new Array(lives.length + 1);
  const addHousehold = () => households[households.push({ size: 0 }) - 1] as Household;

  for (const life of lives) {
    if (!isLiving(life) || homes[life.id]) continue;
    const parent = life.parents.findLast(isLiving);
    const parental = parent && homes[parent.id];
    const couple = life.marriages.find(isOngoing)?.couple;
    const isChild = PRESENT - life.born < ADULT;

    let home: Household | undefined;
    if (life.marriages.length > 0)
      home = parental && parental.size <= 2 && random.chance(0.5) ? parental : undefined;
    else if (parental) home = isChild || random.chance(0.9) ? parental : undefined;
    else if (households.length > 0 && (isChild || random.chance(0.7))) home = random.pick(households);
    home ??= addHousehold();

    for (const { id } of couple ?? [life]) homes[id] = home;
    home.size += couple ? 2 : 1;
  }

  // The dead last lived with their widow or widower, or else where a child lives now.
  for (const life of lives.toReversed()) {
    const marriage = life.marriages.at(-1);
    for (const { id } of marriage?.isDivorce === false ? marriage.couple : []) homes[id] ??= homes[life.id];
    for (const { id } of life.parents) homes[id] ??= homes[life.id];
  }
  return { households, homes };
}

/** Never the same name twice, and the short names first. */
function* streetNames(random: Random): Generator<string, never> {
  const names = random.shuffled(STREET_KINDS.flatMap((kind) => LANDMARKS.map((place) => `${kind} ${place}`)));
  for (let round = 1; ; round++) {
    for (const ward of ['', ...WARDS.map((name) => `, ${name}`)])
      for (const end of ['', ...STREET_ENDS.map((name) => ` ${name}`)])
        for (const name of names) yield `${name}${end}${ward}${round > 1 ? ` ${round}` : ''}`;
  }
}

/** Makes streets and houses for everyone. `houseOf` gives a person's house. */
export function buildHomes(random: Random, lives: Life[]) {
  const { households, homes } = formHouseholds(random, lives);
  const streets: StreetRecord[] = [];
  const houses: HouseRecord[] = [];
  const names = streetNames(random);
  const unhoused = random.shuffled(households);

  while (unhoused.length > 0) {
    const street = streets.push({ id: streets.length + 1, name: names.next().value });
    const houseNames = random.shuffled(HOUSES);
    const length = random.between(25, 40);
    let number = 0;
    let wasPlain = false;
    for (let plot = 0; plot < length && unhoused.length > 0; plot++) {
      const id = houses.length + 1;
      const name = random.chance(0.05) ? houseNames.pop() : undefined;
      const isAnnexe: boolean = wasPlain && random.chance(0.02);
      if (isAnnexe) houses.push({ id, street, number, name: `${number}a` });
      else if (name && random.chance(0.5)) houses.push({ id, street, name });
      else houses.push({ id, street, number: ++number, ...(name && { name }) });
      wasPlain = !isAnnexe && !name;

      const household = random.chance(0.04) ? undefined : unhoused.pop();
      if (household) household.house = id;
    }
  }
  return { streets, houses, houseOf: ({ id }: Life) => homes[id]?.house };
}
