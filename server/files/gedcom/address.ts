import { fold } from '../../village/names.ts';
import type { Home } from '../places-builder.ts';
import { addressParts, isBuilding, isFlat, readStreetAddress, readTown } from '../text/addresses.ts';
import { BRITISH_POSTCODE, isCountry, isRegion, isState, withoutPostcode } from '../text/regions.ts';
import { isStreet, isStreetIfNumbered } from '../text/streets.ts';
import type { Dialect } from './dialect.ts';
import { all, type Entry, first } from './lines.ts';

/** Where an event was. It has no `address` if it names no house. */
export interface Whereabouts {
  address?: Home['address'];
  /** True if the house's name could as well be a hamlet's. */
  isDoubtful?: boolean;
  /** The town and what is larger. */
  place: string[];
}

const NO_STREET = 'No street';
/** Lines of a postal address that name no place. */
const NOT_A_PLACE =
  /^(mr|mrs|ms|miss|c\/o|herr|frau|tel|phone)\b|^(unknown|none|private|same|n\/a|[-?.]+)$|@|:\/\/|^www\.|\bbox \d/i;

/** The parts of ADDR, without the name of the person whom it is addressed to. */
function postalParts(entry: Entry | undefined, surname: string, { text }: Dialect): string[] {
  const label = addressParts(text(entry).replace(/<\/?line>/g, '\n'));
  const lines = addressParts(all(entry, 'ADR1', 'ADR2', 'ADR3').map(text).join('\n'));
  // ADR1 may repeat the start of the label, or go on from it.
  const parts = lines[0] && label.includes(lines[0]) ? [...label, ...lines] : [...lines, ...label];
  const isAddressee = (part: string) =>
    all(entry, '_NAME', 'NAME').some((name) => text(name) === part) ||
    (!/\d/.test(part) &&
      !isStreet(part) &&
      !isBuilding(part) &&
      (/\bfamil(y|ie)\b/i.test(part) || fold(part).endsWith(` ${fold(surname)}`)));
  return [...new Set(parts)].filter((part, i) => !NOT_A_PLACE.test(part) && !(i === 0 && isAddressee(part)));
}

/** Ancestry fills an event's text with "Age: 5; Street Address: 12 Oak Street". */
function describedParts(text: string): string[] {
  const address = text.includes(':') ? (/\baddress: ([^;]*)/i.exec(text)?.[1] ?? '') : text;
  return addressParts(address.replace(/^.{0,60}\b(liv|resid)\w+ (.{0,40}? )??(at|in|on) /i, ''));
}

/** The parts of PLAC, smallest first, as the standard has them. Some people put the street last, and so does Heredis. */
function placeParts(text: string): string[] {
  const parts = addressParts(text);
  const last = parts.at(-1) ?? '';
  if (isCountry(parts.at(-2) ?? '') && parts.length > 2 && readStreetAddress([last]))
    return [last, ...parts.slice(0, -1)];
  const isReversed =
    isStreet(last) && /^\d/.test(last) && !parts.some(isBuilding) && !/\d/.test(parts[0] ?? '');
  return isReversed ? parts.reverse() : parts;
}

/** A house in no street, such as a farm, is put with the others of its town. */
function namedHouse(name: string, larger: string[]): Home['address'] {
  const { town, region } = readTown(larger);
  return { name, street: town ?? NO_STREET, town, region };
}

/** Reads "Hafod Farm, Bala". But Red Lodge, Montana, is a town, and so is Hall in Tirol. */
function readBuilding(parts: string[]): Home['address'] | undefined {
  const [name = '', ...larger] = parts.filter((part) => !isFlat(part));
  const isTown = /^(hall|manor|mill)$/i.test(name) || (isState(larger[0] ?? '') && !/farm$/i.test(name));
  return isBuilding(name) && !isTown
    ? namedHouse([...parts.filter(isFlat), name].join(', '), larger)
    : undefined;
}

/**
 * Programs put the street in ADR1 (MyHeritage, Gramps), in ADDR (RootsMagic), at the start of the
 * place (Ancestry) or in the event's own text (Family Tree Maker).
 */
export function whereabouts(event: Entry, surname: string, dialect: Dialect): Whereabouts {
  const { text } = dialect;
  const entry = event.tag === 'ADDR' ? event : first(event, 'ADDR');
  const tagged = (...tags: string[]) => tags.flatMap((tag) => addressParts(text(first(entry, tag))));
  const written = placeParts(text(first(event, 'PLAC')));
  const place = [...tagged('CITY'), ...written, ...tagged('STAE', 'CTRY')];
  const isSmaller = (part: string) => !place.some((larger) => fold(larger) === fold(part));
  const postal = postalParts(entry, surname, dialect);
  const posted = postal.filter(isSmaller);
  const described = entry === event ? [] : describedParts(text(event)).filter(isSmaller);

  const inPlace = (parts: string[]) =>
    parts.length > 0 ? readStreetAddress([...parts, ...place]) : undefined;
  // The event's text may be about anything, so it needs a word that says it is an address.
  const inText = inPlace(described);
  const found =
    inPlace(posted) ??
    readStreetAddress(written) ??
    (isStreetIfNumbered(inText?.street ?? '') ? inText : undefined);
  if (found?.street) {
    // Where a village numbers its houses as a whole, it stands for the street.
    const isVillage = found.street === place[0] && !isStreet(found.street);
    const town = isVillage || tagged('CITY').length > 0 ? readTown(place) : {};
    return { address: { ...found, street: found.street, ...town }, place: [...posted, ...place] };
  }

  const towns = [...posted, ...place].flatMap(withoutPostcode);
  const [name, ...between] = posted;
  // "Gorwel, Bryn Tegid" is in a street of the town that is given apart.
  const [street] = place.some((part) => !isRegion(part))
    ? between.filter((part) => !/\d/.test(part) && !isRegion(part))
    : [];
  const inStreet = street && !isBuilding(street) && { street, ...readTown(place) };
  const building = [[...posted, ...place], [...described, ...place], written].map(readBuilding).find(Boolean);
  if (building) return { address: { ...building, ...inStreet }, place: towns };

  // Any other name is a house only if it starts an address that has a postcode, or whose town is given apart.
  const hasPostcode = place.length === 0 && between.some((part) => BRITISH_POSTCODE.test(part));
  const larger = hasPostcode ? between : place;
  const [town] = larger.flatMap(withoutPostcode);
  if (!name || name !== postal[0] || /\d/.test(name) || !town || [name, town].some(isRegion))
    return { place: towns };
  return { address: { ...namedHouse(name, larger), ...inStreet }, isDoubtful: true, place: towns };
}
