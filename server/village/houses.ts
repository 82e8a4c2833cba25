import { eq } from 'drizzle-orm';
import { houses } from '../../db/tables/houses.ts';
import { HOUSE, type House } from './entities/house.ts';
import type { Person } from './entities/person.ts';
import { STREET, type Street } from './entities/street.ts';
import { address } from './names.ts';
import { type HouseFilter, houseMatches } from './queries/filters.ts';
import { OWNER } from './queries/lists.ts';
import { follow, required } from './queries/loaders.ts';
import { HOUSE_ORDERS } from './queries/orders.ts';
import { type Args, edgeOf, ownedPage, rootPage } from './queries/page.ts';
import type { Reader } from './queries/reader.ts';

type HouseArgs = Args<HouseFilter, keyof typeof HOUSE_ORDERS>;

const ALL = { name: 'houses', loader: HOUSE, matches: houseMatches, orders: HOUSE_ORDERS };
const ON_STREET = {
  ...ALL,
  name: 'houses on a street',
  where: eq(houses.streetId, OWNER),
  defaultOrder: [{ field: 'number' as const }],
};

export const allHouses = (reader: Reader, args: HouseArgs) => rootPage(reader, ALL, args);
export const housesOn = (street: Street, args: HouseArgs) => ownedPage(street, ON_STREET, args);
export const houseEdge = (house: House) => edgeOf(house, ON_STREET);

export const streetOf = (house: House) => required(follow(house, 'streetId', STREET));
export const addressOf = (house: House) => address(house, streetOf(house).name);

export const residenceOf = (person: Person) => follow(person, 'houseId', HOUSE);
export const lastResidenceOf = (person: Person) => follow(person, 'lastHouseId', HOUSE);
