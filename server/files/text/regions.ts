import { fold } from '../../village/names.ts';
import { anyOf } from './words.ts';

// Tells the parts of an address that are larger than a town. Of towns, only the best known are listed.

/** The states of the USA by their postal codes. */
const STATES = new Map(
  `AL Alabama, AK Alaska, AZ Arizona, AR Arkansas, CA California, CO Colorado, CT Connecticut, DE Delaware,
  DC District of Columbia, FL Florida, GA Georgia, HI Hawaii, ID Idaho, IL Illinois, IN Indiana, IA Iowa, KS Kansas,
  KY Kentucky, LA Louisiana, ME Maine, MD Maryland, MA Massachusetts, MI Michigan, MN Minnesota, MS Mississippi,
  MO Missouri, MT Montana, NE Nebraska, NV Nevada, NH New Hampshire, NJ New Jersey, NM New Mexico, NY New York,
  NC North Carolina, ND North Dakota, OH Ohio, OK Oklahoma, OR Oregon, PA Pennsylvania, RI Rhode Island,
  SC South Carolina, SD South Dakota, TN Tennessee, TX Texas, UT Utah, VT Vermont, VA Virginia, WA Washington,
  WV West Virginia, WI Wisconsin, WY Wyoming`
    .split(/,\s+/)
    .flatMap((state) => [state.slice(0, 2), state.slice(3)].map((key) => [fold(key), state.slice(3)])),
);

const COUNTY = new RegExp(
  `shire$|^(co\\.?|county|sir) | (co\\.?|county|amt|lan|fylke)$|^((north|south|east|west|mid) )?${anyOf(`
    anglesey ynys_mon gwynedd clwyd powys dyfed ceredigion gwent glamorgan morgannwg cornwall cumberland cumbria devon
    dorset essex kent middlesex norfolk northumberland rutland somerset suffolk surrey sussex westmorland fife
    ontario nova_scotia new_brunswick manitoba saskatchewan alberta british_columbia new_south_wales queensland
    bayern bavaria hessen sachsen niedersachsen westfalen noord-holland zuid-holland friesland gelderland`)}$`,
);

const CITY = new RegExp(
  `^${anyOf(`
    london birmingham manchester liverpool leeds sheffield bristol newcastle nottingham leicester bradford coventry hull
    plymouth portsmouth southampton brighton norwich oxford cambridge york exeter bath chester derby shrewsbury
    cardiff caerdydd swansea abertawe newport wrexham wrecsam bangor aberystwyth carmarthen caernarfon merthyr_tydfil
    llundain lerpwl edinburgh glasgow aberdeen dundee belfast dublin cork paris lyon marseille berlin hamburg munich
    munchen cologne koln frankfurt vienna wien amsterdam rotterdam brussels copenhagen kobenhavn oslo bergen stockholm
    goteborg rome madrid lisbon warsaw prague budapest moscow boston chicago philadelphia baltimore detroit
    pittsburgh san_francisco los_angeles toronto montreal vancouver sydney melbourne auckland`)}$`,
);

export const isCity = (name: string) => CITY.test(fold(name));

let countries: Set<string> | undefined;

/** Every country's name, in the languages that imports are read in. */
function countryNames(): Set<string> {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const codes = letters.flatMap((first) => letters.map((second) => first + second));
  const names = ['en', 'cy', 'da', 'nb', 'sv', 'de', 'nl', 'fr'].flatMap((language) => {
    const regions = new Intl.DisplayNames(language, { type: 'region', fallback: 'none' });
    return codes.flatMap((code) => regions.of(code) ?? []);
  });
  const others = `england, wales, cymru, lloegr, scotland, northern ireland, great britain, uk, usa, us, america,
    united states of america, holland, prussia, preussen`;
  return new Set([...names.map(fold), ...others.split(/,\s+/)]);
}

const keyOf = (name: string) => fold(name).replace(/^the |\./g, '');

export function isCountry(name: string): boolean {
  countries ??= countryNames();
  return countries.has(keyOf(name));
}

export const isState = (name: string) => STATES.has(keyOf(name));

export const isRegion = (name: string) => isState(name) || COUNTY.test(fold(name)) || isCountry(name);

/** The state or shire among these parts, spelt in one way. It tells one Newport from another. */
export const regionIn = (parts: string[]) =>
  parts.map((part) => STATES.get(keyOf(part)) ?? /\S+shire$/.exec(part)?.[0]).findLast(Boolean);

/** It covers so few houses that only a house's address has one. */
export const BRITISH_POSTCODE = /[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z]{2}/;
/** British, Canadian, Dutch, Swedish, and the plain digits of other countries. */
const POSTCODE = String.raw`${BRITISH_POSTCODE.source}|[A-Z]\d[A-Z] ?\d[A-Z]\d|\d{4} ?[A-Z]{2}|\d{3} \d\d|(?:[A-Z]{1,2}-)?\d{4,6}(?:-\d{4})?`;
const AROUND_TOWN = new RegExp(`^(?:${POSTCODE})(?: |$)| (?:${POSTCODE}|[NSEW]{1,2}C?\\.? ?\\d\\d?)$`, 'gi');

/** "29221 Celle" is Celle, and "Dayton OH 45402" is Dayton and OH. A postcode alone is nothing. */
export function withoutPostcode(part: string): string[] {
  const name = part.replace(AROUND_TOWN, '');
  const [, town, state] = /^(.+) ([A-Z]{2})$/.exec(name) ?? [];
  if (town && state && isState(state)) return [town, state];
  return /\p{L}/u.test(name) ? [name] : [];
}
