import type { Notes } from '../notes.ts';
import { type Home, placeKey } from '../places-builder.ts';
import {
  type Address,
  addressParts,
  isBuilding,
  readDoor,
  readStreetAddress,
  readTown,
} from '../text/addresses.ts';
import { isCity, isRegion, isState } from '../text/regions.ts';
import { DITTO, ordinaryCase } from '../text/tidy-names.ts';
import type { Entry } from './entries.ts';
import { isHead } from './heads.ts';
import type { Household } from './households.ts';

/** `unclear` is a name that could be a street's or a house's, such as "Eastover". */
type Written = Address & { unclear?: string };

const DIVISION = /^(ward|district|precinct|parish of|township of) | (township|twp|parish|city|town)\.?$/i;

/** "Bala, Merionethshire" is the town of Bala. */
export function townIn(text: string): Address {
  const parts = addressParts(text);
  return parts.slice(1).some(isRegion) ? readTown(parts) : { town: ordinaryCase(text) || undefined };
}

/** `towns` has the places that the sheet names in its other columns. */
function readAddressCell(text: string, hasNumber: boolean, towns: Set<string>): Written {
  const [door = '', ...rest] = text.split(' ');
  if (rest.length > 0 && rest.every((word) => DITTO.test(word))) return readDoor(door);
  const parts = addressParts(text);
  const [first, second] = parts;
  const found = readStreetAddress(parts);
  if (found || !first) return found ?? {};
  const { number, name } = readDoor(first);
  const isLarge = isRegion(first) || isRegion(second ?? '') || parts.some(isState) || DIVISION.test(first);
  const isKnown = towns.has(placeKey(first)) || (isCity(first) && !second);
  const isTown = number === undefined && !isBuilding(first) && (isLarge || isKnown);
  if (isTown) return readTown(parts);
  if (second) return { name: first, street: isRegion(second) ? undefined : second };
  if (number !== undefined) return { number, name };
  return hasNumber ? { street: first } : isBuilding(first) ? { name: first } : { unclear: first };
}

function writtenAddress(entry: Entry, towns: Set<string>): Written {
  const door = readDoor(entry['house-number'] ?? '');
  const name = [entry['house-name'] && ordinaryCase(entry['house-name']), door.name]
    .filter(Boolean)
    .join(', ');
  const hasDoor = door.number !== undefined || name !== '';
  const street = ordinaryCase(entry.street ?? '');
  // A column of streets may hold the numbers too, and one of addresses may hold the street.
  const mayHoldMore = street && (entry.address || !hasDoor);
  const both = mayHoldMore ? readStreetAddress(addressParts(`${entry.address ?? ''}, ${street}`)) : undefined;
  const cell: Written = both ?? readAddressCell(entry.address ?? '', hasDoor && !street, towns);
  return {
    ...(entry.town ? townIn(entry.town) : { town: cell.town, region: cell.region }),
    number: door.number ?? cell.number,
    name: name || cell.name || (street ? cell.unclear : undefined),
    street: both?.street ?? (street || cell.street),
    unclear: street ? undefined : cell.unclear,
  };
}

/** An unclear name is a street if it is one elsewhere in the file, or if several households give it. */
function knownStreets(addresses: Written[]): Set<string> {
  const streets = new Set<string>();
  const seen = new Set<string>();
  for (const { street, unclear } of addresses) {
    const key = placeKey(street ?? unclear ?? '');
    if (key && (street || seen.has(key))) streets.add(key);
    seen.add(key);
  }
  return streets;
}

/** "Eastover Globe Hotel" is the Globe Hotel in Eastover, but "Eastover Farm" is a name in itself. */
function splitOffStreet(name: string, streets: Set<string>): Address {
  const words = name.split(' ');
  for (let at = Math.min(words.length - 1, 6); at > 0; at--) {
    const [start, end] = [words.slice(0, at).join(' '), words.slice(at).join(' ')];
    if (end.includes(' ') && streets.has(placeKey(start))) return { street: start, name: end };
    if (at > 1 && streets.has(placeKey(end))) return { street: end, name: start };
  }
  return { name };
}

/** Where each household lives. Houses in no street, such as farms, are put in one named for their town. */
export function findHomes(
  households: Household[],
  villageName: string,
  isNumbered: boolean,
  notes: Notes,
): Home[] {
  const named = households.flatMap(({ entry, families }) => [
    entry.town,
    ...families.flat().map(({ person }) => person.birthplace),
  ]);
  const towns = new Set([...new Set(named)].map((place = '') => placeKey(place.split(',', 1).join())));
  const addresses = households.map(({ entry }) => writtenAddress(entry, towns));
  const streets = knownStreets(addresses);
  const districts = new Map<string, Map<string | undefined, number>>();
  let above: Address = {};

  return households.flatMap(({ entry, families }, i) => {
    const { line, district } = entry;
    const { unclear, ...address } = addresses[i] ?? {};
    const isHousehold = isNumbered || address.number !== undefined || families.flat().some(isHead);
    if (unclear && !streets.has(placeKey(unclear))) address.name = unclear;
    else if (unclear && isHousehold) address.street = unclear;
    if (unclear && address.name && !isHousehold) notes.add('presumedHouse', line, unclear);

    if (address.name && !address.street && address.number === undefined)
      Object.assign(address, splitOffStreet(address.name, streets));

    const isNamed = address.name !== undefined && address.number === undefined;
    if (!address.street && !isNamed) {
      // With no number and no head, this is not a household: their address is unknown.
      if (!isHousehold) {
        if (entry.address ?? entry.town) notes.add('noStreet', line, entry.address ?? entry.town);
        return [];
      }
      if (above.town === address.town && above.street) {
        address.street = above.street;
        notes.add('sameStreet', line, above.street);
      }
    }
    above = address;
    let street = address.street ?? address.town ?? villageName;
    if (!address.street && address.number !== undefined) {
      // With no streets, each district has its own number 1.
      const seen = districts.get(street) ?? new Map<string | undefined, number>();
      districts.set(street, seen.set(district, seen.get(district) ?? seen.size + 1));
      if (seen.get(district) !== 1) street += ` (${seen.get(district)})`;
    }
    const residents = families.flat().map(({ person }) => person);
    return [{ address: { ...address, street }, residents, line, isSeparate: isNumbered }];
  });
}
