import { fold, LONGEST_NAME } from '../village/names.ts';
import type { HouseRecord, PersonRecord, StreetRecord, VillageRecords } from '../village/records.ts';
import type { Notes } from './notes.ts';
import { Ids, type PeopleBuilder } from './people-builder.ts';
import type { Address, Door } from './text/addresses.ts';
import { inFull } from './text/streets.ts';
import { toStorable, UNKNOWN } from './text/tidy-names.ts';

/** An address in a file, and the people who live there, if any. */
export interface Home {
  address: Address & { street: string };
  residents: PersonRecord[];
  line: number;
  /** True if the file numbers this as a separate house, even if another has the same name. */
  isSeparate?: boolean;
}

/** "High St." and "HIGH STREET" are one street. */
export const placeKey = (name: string) => inFull(fold(name));

/** The most common name, and its count. */
export function mostCommon(names: (string | undefined)[]): [string, number] | undefined {
  const counts = new Map<string, number>();
  for (const name of names) if (name) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0];
}

/** A house number in our own exports. It must fit GraphQL's Int. */
export const houseNumber = (digits: string) =>
  /^\d+$/.test(digits) && Number(digits) < 2 ** 31 ? Number(digits) : undefined;

/** Anyone may see a house's name, so it never comes from someone private. */
function householdName(residents: PersonRecord[]): string {
  if (residents.length === 0) return 'Empty house';
  const names = residents.filter((person) => !person.private).map(({ name, family }) => family ?? name);
  const name = names.find((text) => text !== UNKNOWN);
  return name ? `${name} household` : 'Household';
}

/** Renames each "Rees household" whose residents of that name have all become private. */
export function renameHouseholds({ houses, people }: VillageRecords): void {
  const namesakes = new Map<number | undefined, string>();
  for (const { id, name } of houses) {
    const [, namesake] = /^(.+) household(?: \(\d+\))?$/.exec(name ?? '') ?? [];
    if (namesake) namesakes.set(id, namesake);
  }
  const stays = people.flatMap((person) =>
    (person.homes ?? [{ house: person.residence }])
      .filter(({ house }) => namesakes.has(house))
      .map(({ house }) => ({ house, person })),
  );
  const staysAt = Map.groupBy(stays, ({ house }) => house);
  for (const house of houses) {
    const namesake = namesakes.get(house.id);
    if (!namesake) continue;
    const residents = staysAt.get(house.id)?.map(({ person }) => person) ?? [];
    const bearers = residents.filter(({ name, family = name }) => family === namesake);
    if (bearers.length > 0 && bearers.every((person) => person.private))
      house.name = householdName(residents);
  }
}

/** Collects a file's streets and houses. */
export class PlacesBuilder {
  #streets: StreetRecord[] = [];
  #houses: HouseRecord[] = [];
  #streetIds = new Ids();
  #houseIds = new Ids();

  constructor(readonly notes: Notes) {}

  addStreet(name: string, line: number, wantedId?: number): number {
    const id = this.#streetIds.claim(wantedId);
    this.#streets.push({ id, name: toStorable(name, line, this.notes) || UNKNOWN });
    return id;
  }

  addHouse(street: number, { number, name = '' }: Door, line: number, wantedId?: number): number {
    const id = this.#houseIds.claim(wantedId);
    const shown = toStorable(name, line, this.notes) || (number === undefined ? 'House' : undefined);
    this.#houses.push({ id, street, number, name: shown });
    return id;
  }

  /** Adds the homes' houses, and sets each resident's `residence`. */
  addHomes(homes: Home[]): void {
    for (const [{ residents }, id] of this.addHouses(homes))
      for (const resident of residents) resident.residence = id;
  }

  /** Adds the street and house of each address, in the file's order. Gives the id of each home's house. */
  addHouses(homes: Home[]): Map<Home, number> {
    const ids = new Map<Home, number>();
    const streetOf = this.#streetsFor(homes);
    const byDoor = new Map<string, { id: number; uses: number }>();
    for (const home of homes) {
      const { address, residents, line } = home;
      const street = streetOf(home);
      const isUnnamed = address.number === undefined && !address.name;
      const name = isUnnamed ? householdName(residents) : address.name;
      if (isUnnamed) this.notes.add('unnamedHouse', line, `${name}, ${address.street}`);

      const key = `${street} ${address.number} ${placeKey(name ?? '')}`;
      const earlier = byDoor.get(key);
      let id = earlier?.id;
      if (id === undefined || isUnnamed || (home.isSeparate && address.number === undefined)) {
        const distinct = earlier ? `${name?.slice(0, LONGEST_NAME - 10)} (${++earlier.uses})` : name;
        id = this.addHouse(street, { number: address.number, name: distinct }, line);
        if (!earlier) byDoor.set(key, { id, uses: 1 });
      }
      ids.set(home, id);
    }
    return ids;
  }

  records(name: string, { people, marriages }: PeopleBuilder): VillageRecords {
    return { name, streets: this.#streets, houses: this.#houses, people, marriages };
  }

  /** Two towns may each have a High Street, and two states a Springfield. Only then does a street's name say which. */
  #streetsFor(homes: Home[]): (home: Home) => number {
    const larger = new Map<string, Set<string>>();
    const add = (key: string, name?: string) => {
      if (name) larger.set(key, (larger.get(key) ?? new Set<string>()).add(placeKey(name)));
    };
    const isShared = (key: string) => (larger.get(key)?.size ?? 0) > 1;
    const keysOf = ({ street, town = '' }: Home['address']) => {
      const key = placeKey(street);
      return [key, `${key}\n${placeKey(town)}`] as const;
    };
    for (const { address } of homes) {
      const [street, inTown] = keysOf(address);
      add(street, address.town);
      add(inTown, address.region);
    }
    const ids = new Map<string, number>();
    return ({ address, line }) => {
      const [street, inTown] = keysOf(address);
      const region = isShared(inTown) && address.region;
      const town = (region || isShared(street)) && address.town !== address.street && address.town;
      const name = [address.street, town, region].filter(Boolean).join(', ');
      const key = `${town ? inTown : street}\n${region || ''}`;
      const id = ids.get(key) ?? this.addStreet(name, line);
      ids.set(key, id);
      return id;
    };
  }
}
