import { LONGEST_NAME } from '../../village/names.ts';
import { ordinaryCase, tidy } from './tidy-names.ts';

/** A house's number or name. "12a" has both: the number sorts it, and the name is shown. */
export interface Door {
  number?: number;
  name?: string;
}

export interface Address extends Door {
  street?: string;
  town?: string;
}

const words = (list: string) => list.trim().split(/\s+/).join('|');

// Words such as Park, Hill and Green are missing on purpose: they end the names of towns too.
const STREET_END = words(`street st str road rd lane ln avenue ave av terrace terr row place pl square sq
  crescent drive dr close court ct way boulevard blvd alley yard buildings cottages villas gardens parade quay
  walk mews highway hwy stryd`);
const STREET_START = words('stryd heol ffordd lôn lon rhes rhodfa teras clos rue calle');
const STREET = new RegExp(
  `\\S (${STREET_END})\\.?( ([NSEW]{1,2}|north|south|east|west))?$|^(${STREET_START}) \\S|\\S(stra(ss|ß)e|straat)$`,
  'i',
);
const BUILDING = new RegExp(
  `(^| )(${words(`farm cottage cott house hall inn hotel arms tavern lodge mill shop villa manor rectory vicarage
    school workhouse`)})\\b|^(tŷ|ty|fferm|plas|bwthyn|tafarn) `,
  'i',
);
const FLAT = /^(flat|apt|apartment|unit|room)\b/i;

const NUMBER = String.raw`\d{1,6}(?:[.,]\d| ?½| 1/2|[-–/&]\d+|-?[a-z](?![\p{L}.']))?`;
const ONLY_NUMBER = new RegExp(`^(?:no\\.? ?|#)?(${NUMBER}|\\d{1,6} [a-z])\\.?$`, 'iu');
const NUMBER_FIRST = new RegExp(`^(?:no\\.? ?|#)?(${NUMBER})[ /]+(.*\\p{L}.*)$`, 'iu');
const NUMBER_LAST = new RegExp(`^(.*\\p{L}\\.?) (${NUMBER})$`, 'iu');

export const isStreet = (text: string) => STREET.test(text);
export const isBuilding = (text: string) => BUILDING.test(text);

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

/** A street with or without its number, if that is what `part` is. */
function readStreet(part: string): Address | undefined {
  if (part.length > LONGEST_NAME) return undefined;
  const [, first, after] = NUMBER_FIRST.exec(part) ?? [];
  if (first && after && !/^(ward|district|street|st|avenue|ave)\.?$/i.test(after))
    return { ...readDoor(first), street: after };
  const [, before, last] = NUMBER_LAST.exec(part) ?? [];
  if (before && last && isStreet(before)) return { ...readDoor(last), street: before };
  return isStreet(part) ? { street: part } : undefined;
}

export function addressParts(text: string): string[] {
  return text
    .split(/[,\n]/)
    .map((part) => ordinaryCase(tidy(part)))
    .filter(Boolean);
}

/** Reads "Tŷ Gwyn, 3 Heol y Bont, Llangraff, Wales". Undefined if no part is clearly a street. */
export function readStreetAddress(parts: string[]): Address | undefined {
  for (const [i, part] of parts.slice(0, 3).entries()) {
    if (FLAT.test(part)) continue;
    const next = parts[i + 1];
    const isNumberApart = next !== undefined && ONLY_NUMBER.test(part);
    const found = isNumberApart ? { ...readDoor(part), street: next } : readStreet(part);
    if (!found) continue;

    const after = parts.slice(i + (isNumberApart ? 2 : 1));
    // Transcribers put an inn's name after its street, in quotes.
    const sign = /^["“'](.+)["”']$/.exec(after[0] ?? '')?.[1];
    const names = [...parts.slice(0, i), ...(sign ? [sign] : [])];
    const name = names.length > 0 ? names.join(', ') : undefined;
    const door = name && found.name ? { name: `${name} (${found.name})` } : name ? { name } : {};
    return { ...found, ...door, town: after[sign ? 1 : 0] };
  }
  return undefined;
}
