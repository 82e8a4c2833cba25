import { address } from '../../village/names.ts';
import type { PersonRecord, VillageStream } from '../../village/records.ts';
import { EXTRA_FIELDS, extraText, tagOf } from '../extra-fields.ts';
import { OUR_SOURCE } from './dialect.ts';
import { type GedcomFamily, gatherFamilies } from './gather-families.ts';
import { NO_DATE } from './lines.ts';

// Writes GEDCOM 5.5.1, which every genealogy program reads. Facts that the standard has no tag for
// go in user-defined tags, which start with an underscore.

/** The standard's field sizes, in characters. */
const SIZE = { name: 120, namePiece: 90, addressLine: 60 };
/** Up to 56 characters, which fit in a line even at four bytes each. If it can, it avoids ending next to a space. */
const PIECE = /.{1,56}(?<! )(?! )|.{1,56}(?<! )|.{1,56}/gsu;

const line = (level: number, tag: string, value?: string | number) =>
  `${level} ${tag}${value === undefined ? '' : ` ${value}`}\r\n`;

const escaped = (text: string) => text.replaceAll('@', '@@');

/** Escapes text and cuts it to a field's size. Bytes are limited too, since many programs count a line's 255 in bytes. */
function fit(text: string, size: number): string {
  const value = escaped(text.trim());
  if (value.length <= size && Buffer.byteLength(value) <= 2 * size) return value;
  return fit([...text].slice(0, Math.min(size, [...text].length - 1)).join(''), size);
}

/** The standard does not allow CONC under a name, so a name that is cut follows in full in `_FULL` lines. */
function textLines(level: number, tag: string, text: string | null | undefined, size = SIZE.name): string {
  const whole = text?.trim();
  if (!whole) return '';
  const value = fit(whole, size);
  const pieces = value === escaped(whole) ? [] : (whole.match(PIECE) ?? []);
  return line(level, tag, value) + pieces.map((piece) => line(level + 1, '_FULL', escaped(piece))).join('');
}

/** One line if it fits, and otherwise a line for each part, up to the standard's four. */
function addressLines(text: string): string {
  const parts = fit(text, SIZE.addressLine) === escaped(text) ? [text] : text.split(', ');
  const values = parts.map((part) => fit(part, SIZE.addressLine)).filter(Boolean);
  return values
    .slice(0, 4)
    .map((value, i) => (i === 0 ? line(2, 'ADDR', value) : line(3, 'CONT', value)))
    .join('');
}

/** NAME may not hold commas, digits or symbols. GIVN and SURN, below it, keep them. */
function personalName(name: string, family: string): string {
  const [given = '', surname = ''] = [name, family].map((text) =>
    text.replace(/[^\p{L}\p{M}\p{Join_Control}.'’-]+/gu, ' ').trim(),
  );
  // The standard writes an illegible name as an ellipsis.
  if (!surname) return fit(given || '...', SIZE.name);
  return `${fit(given, SIZE.name / 2)} /${fit(surname, SIZE.name / 2 - 3)}/`.trim();
}

function event(tag: string, year: number | undefined): string {
  // DIV may not take the value Y, so only a date can say that a divorce happened.
  if (year === undefined) return tag === 'DIV' ? line(1, tag) + line(2, 'DATE', NO_DATE) : line(1, tag, 'Y');
  const digits = String(Math.abs(year)).padStart(4, '0');
  // The calendar has no year 0, so that is written as a date phrase.
  return line(1, tag) + line(2, 'DATE', year > 0 ? digits : year < 0 ? `${digits} B.C.` : `(${digits})`);
}

function personFacts(person: PersonRecord): string {
  const { name, family = '', sex, birthYear, deathYear, dead } = person;
  return [
    person.private ? line(1, 'RESN', 'confidential') : '',
    line(1, 'NAME', personalName(name, family)),
    textLines(2, 'GIVN', name, SIZE.namePiece),
    textLines(2, 'SURN', family, SIZE.namePiece),
    line(1, 'SEX', sex === 'male' ? 'M' : sex === 'female' ? 'F' : 'U'),
    sex === 'other' ? line(1, '_SEX', 'X') : '',
    birthYear === undefined ? '' : event('BIRT', birthYear),
    dead || deathYear !== undefined ? event('DEAT', deathYear) : '',
    ...EXTRA_FIELDS.map((field) => textLines(1, tagOf(field), extraText(person, field))),
  ].join('');
}

function familyRecord({ id, husband, wife, marriage, children }: GedcomFamily): string {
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
    addresses.set(id, addressLines(address({ number, name }, streetNames.get(street) ?? '').trim()));
    yield line(0, `@H${id}@ _HOUSE`) + line(1, '_STREET', `@S${street}@`);
    yield (number === null ? '' : line(1, '_NUMBER', number)) + textLines(1, 'NAME', name);
  }

  const place = line(2, 'PLAC', fit(village.name, SIZE.name));
  const { families, asAdult, asChild } = gatherFamilies(village);
  for (const person of village.people) {
    const { id, residence } = person;
    yield line(0, `@I${id}@ INDI`) + personFacts(person);
    if (residence !== undefined) {
      yield line(1, 'RESI') + place + addresses.get(residence) + line(2, '_HOUSE', `@H${residence}@`);
    }
    for (const family of asChild.get(id) ?? []) yield line(1, 'FAMC', `@F${family}@`);
    for (const family of asAdult.get(id) ?? []) yield line(1, 'FAMS', `@F${family}@`);
  }
  for (const family of families) yield familyRecord(family);
  yield line(0, 'TRLR');
}
