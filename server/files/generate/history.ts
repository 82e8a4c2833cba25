import type { HomeRecord } from '../../village/records.ts';
import { ADULT, isLiving, type Life, type Marriage, PRESENT } from './life.ts';
import { Occupancy } from './occupancy.ts';
import type { Random } from './random.ts';
import { Rewind } from './rewind.ts';

/** Gives a function from a person to their homes, oldest first. `presentHouse` says where the living are now. */
export function simulateHistory(
  random: Random,
  { lives, marriages }: { lives: Life[]; marriages: Marriage[] },
  houses: number[],
  presentHouse: (life: Life) => number | undefined,
): (life: Life) => HomeRecord[] {
  const town = new Occupancy(houses);
  for (const life of lives.filter(isLiving)) town.enter(life, presentHouse(life));

  const deaths = Map.groupBy(lives, ({ dies }) => dies);
  const births = Map.groupBy(lives, ({ born }) => born);
  const leavings = Map.groupBy(lives, ({ born, dies }) =>
    Math.min(born + random.between(ADULT, 28), dies, PRESENT),
  );
  const weddings = Map.groupBy(marriages, ({ from }) => from);
  const divorces = Map.groupBy(marriages, ({ isDivorce, until }) => isDivorce && until);
  // A couple move house up to twice.
  const removals = Map.groupBy([...marriages, ...marriages], ({ from, until }) => {
    const year = from + random.between(2, 45);
    return year < until && year;
  });

  const rewind = new Rewind(random, town);
  for (const firstYear = Math.min(...births.keys()); rewind.year >= firstYear; rewind.year--) {
    const { year } = rewind;
    for (const life of deaths.get(year) ?? []) rewind.death(life);
    for (const life of births.get(year) ?? []) rewind.birth(life);
    for (const marriage of divorces.get(year) ?? []) rewind.divorce(marriage);
    for (const marriage of weddings.get(year) ?? []) rewind.wedding(marriage);
    for (const life of deaths.get(year) ?? []) rewind.bereavement(life);
    for (const life of leavings.get(year) ?? []) if (life.born < year) rewind.leavingHome(life);
    for (const marriage of removals.get(year) ?? []) rewind.removal(marriage);
    for (const life of births.get(year - ADULT) ?? []) rewind.boardChildren(town.houseOf(life));
    for (const house of town.left) rewind.boardChildren(house);
    town.left.clear();
  }
  return (life) => town.homesOf(life);
}
