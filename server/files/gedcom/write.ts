import { address } from '../../village/names.ts';
import type { PersonRecord, VillageStream } from '../../village/records.ts';
import { OUR_SOURCE } from './dialect.ts';
import { type GatheredFamily, gatherFamilies } from './gather-families.ts';

// GEDCOM 5.5.1, which every program reads. What it has no word for goes in tags that start with an
// underscore, which the standard sets aside for the purpose.

/** Even at four bytes each, this many characters keep a line within the standard's 255. */
const PIECE = 56;

const line = (level: number, tag: string, value?: string | number) =>
  `${level} ${tag}${value === undefined ? '' : ` ${value}`}\r\n`;

/** Someone's text. A long one is continued, and not beside a space, which other programs would trim. */
function textLines(level: number, tag: string, text: string | undefined): string {
  if (!text?.trim()) return '';
  const escaped = (piece: string) => piece.replaceAll('@', '@@');
  if (Buffer.byteLength(escaped(text)) <= PIECE * 4) return line(level, tag, escaped(text.trim()));
  const pieces = text.trim().match(new RegExp(`.{1,${PIECE}}(?<! )(?! )|.{1,${PIECE}}`, 'gsu')) ?? [];
  return pieces.map((piece, i) => line(i ? level + 1 : level, i ? 'CONC' : tag, escaped(piece))).join('');
}

function event(tag: string, year: number | undefined): string {
  if (year === undefined) return line(1, tag, 'Y');
  const digits = String(Math.abs(year)).padStart(3, '0');
  // The calendar has no year 0, so that can only be a phrase.
  return line(1, tag) + line(2, 'DATE', year > 0 ? digits : year < 0 ? `${digits} B.C.` : `(${digits})`);
}

function personFacts({
  name,
  family = '',
  sex,
  birthYear,
  deathYear,
  dead,
  ...person
}: PersonRecord): string {
  // A slash would be taken for the start of the surname. The parts beneath keep it.
  const [given, surname] = [name, family].map((text) => text.trim().replaceAll('/', '∕'));
  return [
    person.private ? line(1, 'RESN', 'confidential') : '',
    textLines(1, 'NAME', `${given} /${surname}/`),
    textLines(2, 'GIVN', name),
    textLines(2, 'SURN', family),
    line(1, 'SEX', sex === 'male' ? 'M' : sex === 'female' ? 'F' : 'U'),
    sex === 'other' ? line(1, '_SEX', 'X') : '',
    birthYear === undefined ? '' : event('BIRT', birthYear),
    dead || deathYear !== undefined ? event('DEAT', deathYear) : '',
  ].join('');
}

function familyRecord({ id, husband, wife, marriage, children }: GatheredFamily): string {
  return [
    line(0, `@F${id}@ FAM`),
    husband ? line(1, 'HUSB', `@I${husband}@`) : '',
    wife ? line(1, 'WIFE', `@I${wife}@`) : '',
    ...children.map((child) => line(1, 'CHIL', `@I${child}@`)),
    marriage ? event('MARR', marriage.year) : husband && wife ? line(1, '_NMR', 'Y') : '',
    marriage?.endedBy ? event(marriage.endedBy === 'divorce' ? 'DIV' : '_WIDOWED', marriage.endYear) : '',
  ].join('');
}

export function* writeGedcom(village: VillageStream): Generator<string> {
  yield line(0, 'HEAD') + line(1, 'SOUR', OUR_SOURCE) + line(2, 'NAME', 'Pentref') + line(1, 'SUBM', '@U1@');
  yield line(1, 'GEDC') +
    line(2, 'VERS', '5.5.1') +
    line(2, 'FORM', 'LINEAGE-LINKED') +
    line(1, 'CHAR', 'UTF-8');
  yield textLines(1, '_VILLAGE', village.name) + line(0, '@U1@ SUBM') + line(1, 'NAME', 'The village clerk');

  const streetNames = new Map<number, string>();
  for (const { id, name } of village.streets) {
    streetNames.set(id, name);
    yield line(0, `@S${id}@ _STREET`) + textLines(1, 'NAME', name);
  }
  const addresses = new Map<number, string>();
  for (const { id, street, number = null, name = null } of village.houses) {
    addresses.set(id, address({ number, name }, streetNames.get(street) ?? ''));
    yield line(0, `@H${id}@ _HOUSE`) + line(1, '_STREET', `@S${street}@`);
    yield (number === null ? '' : line(1, '_NUMBER', number)) + textLines(1, 'NAME', name ?? '');
  }

  const { families, asAdult, asChild } = gatherFamilies(village);
  for (const person of village.people) {
    const { id, residence } = person;
    yield line(0, `@I${id}@ INDI`) + personFacts(person);
    if (residence !== undefined) {
      yield line(1, 'RESI') +
        textLines(2, 'PLAC', village.name) +
        textLines(2, 'ADDR', addresses.get(residence));
      yield line(2, '_HOUSE', `@H${residence}@`);
    }
    for (const family of asChild.get(id) ?? []) yield line(1, 'FAMC', `@F${family}@`);
    for (const family of asAdult.get(id) ?? []) yield line(1, 'FAMS', `@F${family}@`);
  }
  for (const family of families) yield familyRecord(family);
  yield line(0, 'TRLR');
}
