import { LONGEST_NAME } from '../../village/names.ts';
import { isCountry, isRegion, isState, regionIn, withoutPostcode } from './regions.ts';
import { isStreet, isStreetIfNumbered, isTerrace, mayBeTown } from './streets.ts';
import { ordinaryCase, tidy } from './tidy-names.ts';
import { anyOf } from './words.ts';

/** A house's number or name. "12a" has both: the number sorts it, and the name is shown. */
export interface Door {
  number?: number;
  name?: string;
}

export interface Address extends Door {
  street?: string;
  town?: string;
  /** The town's state or shire. */
  region?: string;
}

const MOST_PARTS = 12;
const BUILDING = new RegExp(
  `(^| )${anyOf(`farm farmhouse cottage cott house hall inn hotel arms tavern lodge mill shop villa manor rectory
    vicarage school workhouse hospital`)}\\.?$|${anyOf('gård gården gaard gaarden hoeve mühle mølle')}$|^${anyOf(
    'tŷ ty fferm plas bwthyn tafarn ferme haus hof gut huize boerderij the_old',
  )} `,
  'i',
);
const FLAT_NAME = String.raw`(?:${anyOf('flat fflat apt apartment appartement app unit room suite wohnung whg lgh')}\b\.? ?#?|кв\.? ?|#)(?:\d+[a-z]?|[a-z]\d*)\b`;
/** "Flat 2", "Top floor", the Danish "2. tv" and the Spanish "2º B". */
const FLAT = new RegExp(
  `^${FLAT_NAME}$| (flat|floor|sal|etage|étage)$|^(\\d+|st)\\.? ?(tv|th|mf)\\.?$|^\\d\\d?\\.?º ?[a-z]*\\.?$`,
  'i',
);
/** What has a number and is not a street: "Ward 6", "1881 Census", "Dublin 4". */
const NOT_A_STREET = new RegExp(
  `(^| )${anyOf(`ward district dist precinct township twp beat (sub)?division ed range section zone arrondissement bezirk
    census box postbus postfach route rr rfd page age`)}\\.?$|^${anyOf(`miles? km years? ward district street st avenue ave
    paris lyon marseille dublin london liverpool wien vienna praha prague budapest oslo`)}\\.?$|^(miles?|km) `,
  'i',
);

const NUMBER = String.raw`\d{1,6}(?:[.,]\d| ?½| 1/2|[-–/&]\d+[a-z]?| ?(?:bis|ter|hs)\b|-I+\b|-?[a-z](?![\p{L}.']))?`;
const NO = String.raw`(?:(?:house |haus[- ]?)?(?:no|nr|n[°º]|čp|д|дом)\.? ?|#)?`;
const ONLY_NUMBER = new RegExp(`^${NO}(${NUMBER}|\\d{1,6} [a-z])\\.?$`, 'iu');
const NUMBER_FIRST = new RegExp(`^${NO}(${NUMBER})[ /]+(.*\\p{L}.*)$`, 'iu');
const NUMBER_LAST = new RegExp(
  `^(.*?\\p{L}\\.?)(?: |(?<=\\.))${NO}(${NUMBER}|\\d{1,4} [a-z](?: \\d\\d?)?)\\.?$`,
  'iu',
);

/** Where a comma is often left out: around a flat, and between a street and its town. */
const MISSING_COMMAS = [
  new RegExp(`^((?!#)${FLAT_NAME}) (.+)$`, 'i'),
  new RegExp(`^(.*\\d.*) (${FLAT_NAME})$`, 'i'),
  /^(back|rear) of (\d.*)$/i,
  /^(\d\S* .+? (?:St|Dr|Ct|Ln|Blvd)) (\p{L}{3}\D* [A-Z]{2}(?: [\d-]{5,})?)$/u,
  /^(\D+ \d+[a-z]?) ((?:\d+|st)\.? ?t[vh]\.?|\d{4,5} \D+)$/i,
  /^(\d\S* .+? (?:street|road|lane|avenue|st\.|rd\.?|ave\.?)) (?!(?:north|south|east|west|upper|lower|back)\b)(\p{L}{3}.*)$/iu,
];

export const isBuilding = (text: string) => BUILDING.test(text);
export const isFlat = (text: string) => FLAT.test(text);

/** "12", "12a", "314.5" or "Tŷ Gwyn". */
export function readDoor(text: string): Door {
  if (!text) return {};
  const number = ONLY_NUMBER.exec(text)?.[1];
  if (number === undefined) return { name: ordinaryCase(text) };
  const name = number
    .replace(/ ?(½|1\/2)$/, '½')
    .replace(' ', '')
    .replace(',', '.');
  return { number: Number.parseInt(number, 10), ...(!/^\d+([.,]0)?$/.test(number) && { name }) };
}

function splitPart(part: string): string[] {
  if (part.length > LONGEST_NAME || !/\d/.test(part)) return [part];
  for (const pattern of MISSING_COMMAS) {
    const [, start, end] = pattern.exec(part) ?? [];
    const isOneName = pattern === MISSING_COMMAS.at(-1) && (isStreet(part) || isBuilding(part));
    if (start && end && !isOneName) return [...splitPart(start), ...splitPart(end)];
  }
  return [part];
}

/** An address's lines and the parts between its commas, tidied. */
export function addressParts(text: string): string[] {
  if (!text) return [];
  return text
    .replace(/(?<=\d) ?([-–&]) ?(?=\d)/g, '$1')
    .split(/[,;\n[\]]| - /)
    .map(tidy)
    .filter(Boolean)
    .slice(0, MOST_PARTS)
    .flatMap((part) => splitPart(/^([A-Z]{2}|USA)$/.test(part) ? part : ordinaryCase(part)));
}

/** The town and region among the parts that follow a house. */
export function readTown(parts: string[]): Pick<Address, 'town' | 'region'> {
  const [town, ...larger] = parts.flatMap(withoutPostcode);
  return town && (larger.length > 0 || !isCountry(town)) ? { town, region: regionIn(larger) } : {};
}

/** A street with or without its number, if that is what `part` is. `after` has the parts that follow it. */
function readStreet(part: string, after: string[]): (Address & { isNumberLast?: boolean }) | undefined {
  if (part.length > LONGEST_NAME) return undefined;
  const [next] = after.flatMap(withoutPostcode);
  const isInTown = () => next !== undefined && (!isRegion(next) || next === after[1]);

  const [, first, rest] = NUMBER_FIRST.exec(part) ?? [];
  const [, street, last] = NUMBER_LAST.exec(part) ?? [];
  // "2e Jan Steenstraat 14" starts with an ordinal.
  if (first && rest && !NOT_A_STREET.test(rest) && !(last && /^\de /.test(part))) {
    // "1420 Elm, Dayton, Ohio" is a house, but "8000 Aarhus" is a town with its postcode.
    const isPostcode = /^(\d{4}|\d{3} \d\d )/.test(part) && !isStreet(rest);
    const isAmerican = () => isInTown() && after.flatMap(withoutPostcode).some(isState);
    if (!isPostcode || isAmerican()) return { ...readDoor(first), street: rest };
  }
  if (street && last && !NOT_A_STREET.test(street)) {
    const isLikely = () => !/^\d{4}/.test(last) && !/\d/.test(street) && isInTown() && street !== next;
    if (isStreetIfNumbered(street) || / (nr|čp)\b/i.test(part) || isLikely())
      return { ...readDoor(last), street, isNumberLast: true };
  }
  const isTown = mayBeTown(part) && next !== undefined && !isInTown();
  return isStreet(part) && !isTown ? { street: part } : undefined;
}

/** Joins a number that stands alone to its street: "12, Oak Street" and "Via Roma, 12". */
function joinNumbers(parts: string[]): string[] {
  const at = parts.findIndex((part) => ONLY_NUMBER.test(part));
  const [before = '', part = '', next = ''] = [parts[at - 1], parts[at], parts[at + 1]];
  const { number, name = number } = readDoor(part);
  if (at < 0 || NUMBER_FIRST.test(before) || /\d$/.test(before) !== isFlat(before)) return parts;
  if (isStreetIfNumbered(before) && !isStreet(next) && !/^\d{4}/.test(part))
    return parts.toSpliced(at - 1, 2, `${before} ${name}`);
  const isDoor = isStreet(next) || (next && (at === 0 || isBuilding(before)) && !isRegion(next));
  return isDoor ? parts.toSpliced(at, 2, `${name} ${next}`) : parts;
}

/** Reads "Tŷ Gwyn, 3 Heol y Bont, Llangraff, Wales". Undefined if no part is clearly a street. */
export function readStreetAddress(written: string[]): Address | undefined {
  const joined = joinNumbers(written);
  const flats = joined.filter(isFlat);
  const parts = joined.filter((part) => !isFlat(part));
  for (const [i, part] of parts.slice(0, 4).entries()) {
    const [before, after] = [parts.slice(0, i), parts.slice(i + 1)];
    // "1 Rose Cottages, Mill Lane" is a house in Mill Lane.
    const [next = ''] = after;
    if ((isTerrace(part) || isBuilding(part) || mayBeTown(part)) && isStreet(next) && !mayBeTown(next))
      continue;
    const { isNumberLast, ...found } = readStreet(part, after) ?? {};
    if (!found.street) continue;

    // Transcribers put an inn's name after its street, in quotes.
    const sign = /^["“'](.+)["”']$/.exec(next)?.[1];
    // "Celle, Lindenweg 14" has its town first.
    const isTownFirst = isNumberLast && after.length === 0 && !before.some(isBuilding);
    const name = [...flats, ...(isTownFirst ? [] : before), ...(sign ? [sign] : [])].join(', ');
    const door = name && { name: found.name ? `${name} (${found.name})` : name };
    return { ...found, ...door, ...readTown(isTownFirst ? before.reverse() : after.slice(sign ? 1 : 0)) };
  }
  return undefined;
}
