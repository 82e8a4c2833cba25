import { required } from '../queries/loaders.ts';
import { AGE, relativesOf } from './estimates.ts';
import { houseIn, isAlive, type Life } from './lives.ts';
import { presumedHomeIn, raisersOf } from './presumed-homes.ts';
import { NOW } from './stays.ts';

/** An address is a house's id, or this plus a site. It is more than any id, so presumed homes sort last. */
export const FIRST_SITE = 2 ** 31;

/** From a parent to a cousin. */
const FURTHEST_GUARDIAN = 3;

export const isChild = ({ born }: Life, year: number, present: number) =>
  (year === NOW ? present : year) - born < AGE.grown;

/** Whether someone with parents in the records is ever left without them, so has a home of their own too young. */
export const mayNeedGuardian = ({ parents, moves, born }: Life) =>
  parents.length > 0 && (moves[0]?.year ?? NOW) - born <= AGE.grown;

/** The nearest grown relative: a step-parent, a sibling, a grandparent, and so on. Or else an elder sibling. */
function guardianOf(child: Life, year: number, present: number): Life | undefined {
  const { parents } = child;
  const kin = new Set([child, ...parents]);
  let ring = parents;
  for (let steps = 0; steps < FURTHEST_GUARDIAN; steps++) {
    ring = ring
      .flatMap((life) => (steps === 0 ? relativesOf(life) : [...life.children, ...life.parents]))
      .filter((life) => !kin.has(life) && kin.add(life));
    const grown = ring.find((life) => isAlive(life, year) && !isChild(life, year, present));
    if (grown) return grown;
  }
  const siblings = parents.flatMap(({ children }) => children).filter((life) => isAlive(life, year));
  const eldest = siblings.reduce((a, b) => ((b.born - a.born || b.id - a.id) < 0 ? b : a), child);
  return eldest === child ? undefined : eldest;
}

/** Where someone lives in a year in which they are alive: by the records, or else with their family. */
export function addressIn(life: Life, year: number, present: number): number {
  const house = houseIn(life, year);
  if (house !== null) return house;

  const home = presumedHomeIn(life, year);
  if (!home) {
    const parents = raisersOf(life).filter((parent) => isAlive(parent, year));
    return addressIn(required(parents.find(({ isFemale }) => isFemale) ?? parents[0]), year, present);
  }

  const partners = home.holders.filter(
    (other) => other !== life && isAlive(other, year) && presumedHomeIn(other, year) === home,
  );
  for (const partner of partners) {
    const theirHouse = houseIn(partner, year);
    if (theirHouse !== null) return theirHouse;
  }

  const isLoneChild =
    mayNeedGuardian(life) &&
    isChild(life, year, present) &&
    partners.length === 0 &&
    !life.children.some(({ born }) => born <= year);
  const guardian = isLoneChild && guardianOf(life, year, present);
  return guardian ? addressIn(guardian, year, present) : FIRST_SITE + required(home.site);
}
