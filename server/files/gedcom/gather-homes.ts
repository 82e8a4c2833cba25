import type { PeopleBuilder } from '../people-builder.ts';
import { type Home, placeKey } from '../places-builder.ts';
import type { Individual } from './person.ts';
import type { Residence } from './residence.ts';

/** Union-find: joins keys into groups, and finds the key that stands for a group. */
class Groups {
  #above = new Map<string, string>();

  find(key: string): string {
    const path: string[] = [];
    let top = key;
    for (let above = this.#above.get(top); above !== undefined; above = this.#above.get(top)) {
      path.push(top);
      top = above;
    }
    for (const below of path) this.#above.set(below, top);
    return top;
  }

  join(one: string, other: string): void {
    const [from, to] = [this.find(one), this.find(other)];
    if (from !== to) this.#above.set(from, to);
  }
}

/** Each residence's home. In a street with no numbers, only spouses, parents and unmarried children share one. */
export function gatherHomes(individuals: Individual[], { marriages }: PeopleBuilder): Map<Residence, Home> {
  const weddings = new Map<number, number>();
  for (const { spouses, year = -Infinity } of marriages)
    for (const id of spouses) weddings.set(id, Math.min(year, weddings.get(id) ?? year));
  const marriagesOf = Map.groupBy(marriages, ({ spouses }) => spouses[0]);

  const homeOf = new Map<Residence, Home>();
  const groups = new Groups();
  const unnumbered = new Map<Residence, string>();
  for (const { person, residences } of individuals) {
    for (const residence of residences) {
      const { address, line, fromYear = Infinity } = residence;
      if (!address) continue;
      homeOf.set(residence, { address, residents: [person], line });
      if (address.number !== undefined || address.name) continue;

      const place = `${placeKey(address.street)}, ${placeKey(address.town ?? '')}`;
      const keyOf = (id: number, isMarried = weddings.has(id)) => `${id} ${isMarried} ${place}`;
      const isMarried = weddings.has(person.id) && fromYear >= (weddings.get(person.id) ?? 0);
      const relatives = isMarried
        ? marriagesOf.get(person.id)?.map(({ spouses }) => spouses[1])
        : person.parents;
      unnumbered.set(residence, keyOf(person.id, isMarried));
      for (const id of relatives ?? []) groups.join(keyOf(person.id, isMarried), keyOf(id));
    }
  }
  for (const group of Map.groupBy(unnumbered, ([, key]) => groups.find(key)).values()) {
    const homes = group.flatMap(([residence]) => homeOf.get(residence) ?? []);
    const shared = homes[0] && { ...homes[0], residents: homes.flatMap(({ residents }) => residents) };
    for (const [residence] of group) if (shared) homeOf.set(residence, shared);
  }
  return homeOf;
}
