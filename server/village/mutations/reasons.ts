import type { Translations } from '../language.ts';
import { NODES, type NodeType } from '../nodes.ts';

// Every reason for refusing a mutation. The Welsh is model-written.

const say = (en: string, cy: string): Translations => ({ en, cy });

const noun = (type: NodeType) => NODES[type].noun;
const a = ({ en }: Translations) => `${/^[aeiou]/.test(en) ? 'an' : 'a'} ${en}`;
const subject = (field: string) =>
  field === 'name' || field === 'family' ? say('A name', 'enw') : say('This', 'hwn');

export const reasons = {
  notClerk: say('Only the clerk may change the village.', 'Dim ond y clerc sy’n cael newid y pentref.'),
  notAnId: (type: NodeType) =>
    say(`That is not the id of ${a(noun(type))}.`, `Nid id ${noun(type).cy} yw hwn.`),
  wrongType: (given: NodeType, wanted: NodeType) =>
    say(
      `That is the id of ${a(noun(given))}, not of ${a(noun(wanted))}.`,
      `Id ${noun(given).cy} yw hwn, nid id ${noun(wanted).cy}.`,
    ),
  unknown: (type: NodeType) =>
    say(
      `There is no such ${noun(type).en} in the village.`,
      `Does dim ${noun(type).cy} o’r fath yn y pentref.`,
    ),

  stillReferredTo: (by: Translations) =>
    say(
      `There is ${a(by)} that still refers to this. Change or remove that first.`,
      `Mae ${by.cy} yn cyfeirio at hwn o hyd. Newidiwch neu dilëwch hwnnw’n gyntaf.`,
    ),

  blank: (field: string) =>
    say(`${subject(field).en} may not be blank.`, `Ni chaiff ${subject(field).cy} fod yn wag.`),
  tooLong: (field: string, most: number) =>
    say(
      `${subject(field).en} may have at most ${most} characters.`,
      `Ni chaiff ${subject(field).cy} fod yn hirach na ${most} nod.`,
    ),
  unprintable: (field: string) =>
    say(
      `${subject(field).en} may not hold line breaks or other control characters.`,
      `Ni chaiff ${subject(field).cy} gynnwys toriadau llinell na nodau rheoli eraill.`,
    ),
  controlCharacters: say('This may not hold control characters.', 'Ni chaiff hwn gynnwys nodau rheoli.'),
  notADate: say(
    'There is no such date. Write as much as is known, year first: 1902, 1902-11 or 1902-11-03.',
    'Does dim dyddiad o’r fath. Rhowch gymaint ag sy’n hysbys, y flwyddyn yn gyntaf: 1902, 1902-11 neu 1902-11-03.',
  ),
  notInYear: (date: string) =>
    say(`The year must be that of the date, ${date}.`, `Rhaid i’r flwyddyn gytuno â’r dyddiad, ${date}.`),
  futureYear: (year: number | string) => say(`${year} is in the future.`, `Mae ${year} yn y dyfodol.`),
  badPresent: (last: number) =>
    say(`The year must be from 1 to ${last}.`, `Rhaid i’r flwyddyn fod rhwng 1 a ${last}.`),
  ancientYear: (earliest: number) =>
    say(`A year may not be before ${earliest}.`, `Ni chaiff blwyddyn fod cyn ${earliest}.`),
  diesBeforeBirth: (name: string) =>
    say(`${name} cannot have died before being born.`, `Ni all ${name} fod wedi marw cyn cael eu geni.`),
  diesBeforeWedding: (name: string, year: number) =>
    say(`${name} was still alive to marry in ${year}.`, `Roedd ${name} yn dal yn fyw i briodi yn ${year}.`),

  dead: (name: string) => say(`${name} has died.`, `Mae ${name} wedi marw.`),
  underAge: (name: string) => say(`${name} is under 18.`, `Mae ${name} o dan 18 oed.`),
  marriedUnderAge: (name: string) =>
    say(`${name} is married, so cannot be under 18.`, `Mae ${name} yn briod, felly ni all fod o dan 18 oed.`),
  parentUnderAge: (name: string) =>
    say(
      `${name} is a parent, so cannot be under 18.`,
      `Mae ${name} yn rhiant, felly ni all fod o dan 18 oed.`,
    ),
  parentNotOlder: (parent: string, child: string) =>
    say(
      `${parent} must have been born before their child, ${child}.`,
      `Rhaid bod ${parent} wedi’u geni cyn eu plentyn, ${child}.`,
    ),
  bornAfterWedding: (name: string, year: number) =>
    say(
      `${name} was already born, to marry in ${year}.`,
      `Roedd ${name} wedi’u geni eisoes, i briodi yn ${year}.`,
    ),
  marriesSelf: say(
    'A marriage needs two different people.',
    'Mae angen dau berson gwahanol ar gyfer priodas.',
  ),
  married: (name: string, spouse: string) =>
    say(`${name} is already married to ${spouse}.`, `Mae ${name} yn briod eisoes, gyda ${spouse}.`),
  unmarried: (name: string) => say(`${name} is not married.`, `Dydy ${name} ddim yn briod.`),
  tooClose: (name: string, other: string, relation: Translations) =>
    say(
      `${other} is ${name}’s ${relation.en}: they are too closely related to marry.`,
      `Mae ${other} a ${name} yn perthyn yn rhy agos i briodi (${relation.cy}).`,
    ),
  wouldBeTooClose: (name: string, other: string) =>
    say(
      `${name} and ${other} would then be too closely related to have married.`,
      `Byddai ${name} a ${other} wedyn yn perthyn yn rhy agos i fod wedi priodi.`,
    ),
  sameParent: say('The other parent must be someone else.', 'Rhaid i’r rhiant arall fod yn rhywun arall.'),
  parentsTooClose: (name: string, other: string) =>
    say(`${name} and ${other} are too closely related.`, `Mae ${name} a ${other} yn perthyn yn rhy agos.`),
  tooManyParents: (most: number) =>
    say(`A person may be given at most ${most} parents.`, `Ni ellir rhoi mwy na ${most} rhiant i berson.`),
  ownAncestor: (name: string) =>
    say(`${name} would be their own ancestor.`, `Byddai ${name} yn un o’u hynafiaid eu hunain.`),

  streetExists: (name: string) =>
    say(`There is already a street called ${name}.`, `Mae stryd o’r enw ${name} yma eisoes.`),
  streetHasHouses: (name: string) =>
    say(`${name} still has houses. Remove them first.`, `Mae tai ar ${name} o hyd. Dilëwch nhw’n gyntaf.`),
  noDoor: say('A house needs a number or a name.', 'Mae angen rhif neu enw ar dŷ.'),
  negativeNumber: say('A house number may not be negative.', 'Ni chaiff rhif tŷ fod yn negatif.'),
  otherNumber: (name: string, number: number) =>
    say(
      `A house called ${name} cannot be number ${number}.`,
      `Ni all tŷ o’r enw ${name} fod yn rhif ${number}.`,
    ),
  houseExists: (address: string) =>
    say(`There is already a house at ${address}.`, `Mae tŷ yn y cyfeiriad hwn eisoes: ${address}.`),
  houseHasResidents: (address: string) =>
    say(
      `${address} still has residents. Move them first.`,
      `Mae pobl yn byw yma o hyd: ${address}. Symudwch nhw’n gyntaf.`,
    ),

  alreadyUndone: say('That has already been undone.', 'Mae hynny wedi’i ddadwneud eisoes.'),
  undoOfUndo: say(
    'An undo cannot itself be undone. Make the change again instead.',
    'Ni ellir dadwneud dadwneud. Gwnewch y newid eto yn lle hynny.',
  ),
  dependedOn: (later: Translations) =>
    say(
      `A later event depends on this one. Undo that first: ${later.en}`,
      `Mae digwyddiad diweddarach yn dibynnu ar hwn. Rhaid dadwneud hwnnw’n gyntaf: ${later.cy}`,
    ),
};
