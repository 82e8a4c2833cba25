import { anyOf } from './words.ts';

// Tells a street from a town by the words in its name.

const SIDE = `(?: ${anyOf('[NSEW]{1,2} north south east west upper lower back')}\\.?)?`;
/** Rows of houses, which may themselves stand in a street. */
const TERRACES = 'terrace terr row buildings cottages villas mansions yard';
/** These end the names of a few towns too. Park, Hill and Green end so many that they are left out. */
const DOUBTFUL = 'place pl square sq court ct close way gardens quay walk';
const ENDS = `street st str road rd lane ln avenue ave av crescent cres drive dr boulevard blvd alley parade mews
  highway hwy parkway pkwy stryd`;
const STARTS = `stryd heol ffordd lôn lon rhes rhodfa teras clos rue avenue av\\. boulevard bd\\.? impasse allée chemin
  quai route_d\\S+ place_d\\S+ stra(?:ss|ß)e_de[rs] calle avenida rua via viale piazza corso ul\\. ulica ул\\. улица вул\\.`;
/** German, Dutch and Nordic names are one word. */
const COMPOUNDS = `stra(?:ss|ß)e str\\.? gasse allee platz straat gracht plein steeg gade vej stræde gata gaten veien vegen
  gatan vägen gränd katu`;
/** These are streets only with a number after them: Lindenweg 14, but Harrogate. */
const NUMBERED = new RegExp(
  `${anyOf(`weg ring damm ufer markt graben pfad laan kade singel dijk dreef allé alle torv torget plads plass gate
    vei veg väg tie utca`)}$|^${anyOf('am an_der im in_der auf_de[mr] unter hinter zu[mr] aan_de op_de ved')} `,
  'i',
);

const ending = (list: string) => new RegExp(`\\S(?<! le) ${anyOf(list)}\\.?${SIDE}$`, 'i');
const [TERRACE, DOUBTFUL_END, END] = [ending(TERRACES), ending(DOUBTFUL), ending(ENDS)];
const OTHER = new RegExp(`^${anyOf(STARTS)} \\S|.${anyOf(COMPOUNDS)}$|^broadway$`, 'i');

export const isTerrace = (name: string) => TERRACE.test(name);
export const mayBeTown = (name: string) => DOUBTFUL_END.test(name) || /^broadway$/i.test(name);
export const isStreet = (name: string) =>
  END.test(name) || OTHER.test(name) || isTerrace(name) || mayBeTown(name);
export const isStreetIfNumbered = (name: string) => isStreet(name) || NUMBERED.test(name);

const SHORT_FORMS = new Map(
  `st street, str street, rd road, ave avenue, av avenue, ln lane, sq square, terr terrace, pl place, ct court,
  dr drive, cres crescent, blvd boulevard, bd boulevard, hwy highway, n north, s south, e east, w west`
    .split(/,\s+/)
    .map((pair) => pair.split(' ') as [string, string]),
);

/** Spells a folded name in one way: "n main st." as "north main street", and "hauptstr." as "hauptstrasse". */
export const inFull = (name: string) =>
  name
    .replace(/[.']/g, '')
    .replace(/[- ]?str(asse|aat)?$(?<!\bstr)|[- ]strasse$/, 'strasse')
    .replace(/\w+/g, (word) => SHORT_FORMS.get(word) ?? word);
