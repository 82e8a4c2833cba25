import type { Notes } from '../notes.ts';
import { type Home, placeKey } from '../places-builder.ts';
import { type Address, addressParts, isBuilding, readDoor, readStreetAddress } from '../text/addresses.ts';
import { ordinaryCase } from '../text/tidy-names.ts';
import { DITTO, type Entry } from './entries.ts';
import { type Household, isHead } from './households.ts';

/** `unclear` is a name that could be a street's or a house's, such as "Eastover". */
type Written = Address & { unclear?: string };

function readAddressCell(text: string, hasNumber: boolean): Written {
  const [door = '', ...rest] = text.split(' ');
  if (DITTO.test(rest.join(' '))) return readDoor(door);
  const parts = addressParts(text);
  const [first, second] = parts;
  const found = readStreetAddress(parts);
  if (found || !first) return found ?? {};
  if (second) return { name: first, street: second };
  const { number, name } = readDoor(first);
  if (number !== undefined) return { number, name };
  return hasNumber ? { street: first } : isBuilding(first) ? { name: first } : { unclear: first };
}

function writtenAddress(entry: Entry): Written {
  const door = readDoor(entry['house-number'] ?? '');
  const name = [entry['house-name'] && ordinaryCase(entry['house-name']), door.name]
    .filter(Boolean)
    .join(', ');
  const hasDoor = door.number !== undefined || name !== '';
  const cell = readAddressCell(entry.address ?? '', hasDoor && !entry.street);
  const street = ordinaryCase(entry.street ?? '');
  // A column of streets may hold the numbers too.
  const inStreet = hasDoor || entry.address ? undefined : readStreetAddress(addressParts(street));
  return {
    number: door.number ?? cell.number ?? inStreet?.number,
    name: name || cell.name || inStreet?.name || (street ? cell.unclear : undefined),
    street: inStreet?.street ?? (street || cell.street),
    town: entry.town ? ordinaryCase(entry.town) : cell.town,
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
  const addresses = households.map(({ entry }) => writtenAddress(entry));
  const streets = knownStreets(addresses);
  let above: Address = {};

  return households.flatMap(({ entry: { line }, families }, i) => {
    const { unclear, ...address } = addresses[i] ?? {};
    if (unclear && streets.has(placeKey(unclear))) address.street = unclear;
    else if (unclear) address.name = unclear;

    if (address.name && !address.street && address.number === undefined)
      Object.assign(address, splitOffStreet(address.name, streets));

    const isNamed = address.name !== undefined && address.number === undefined;
    if (!address.street && !isNamed) {
      // With no number and no head, this is not a household: their address is unknown.
      if (!isNumbered && address.number === undefined && !families.flat().some(isHead)) return [];
      if (above.town === address.town && above.street) {
        address.street = above.street;
        notes.add('sameStreet', line, above.street);
      }
    }
    above = address;
    const street = address.street ?? address.town ?? villageName;
    const residents = families.flat().map(({ person }) => person);
    return [{ address: { ...address, street }, residents, line, isSeparate: isNumbered }];
  });
}
