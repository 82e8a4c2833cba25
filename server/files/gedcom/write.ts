import { address } from '../../village/names.ts';
import { type HomeRecord, isDeadIn, type PersonRecord, type VillageStream } from '../../village/records.ts';
import { extraText, TAGGED_FIELDS, tagOf } from '../extra-fields.ts';
import { OUR_SOURCE } from './dialect.ts';
import { type GedcomFamily, gatherFamilies } from './gather-families.ts';
import { NO_DATE } from './lines.ts';
import { addressLines, dateLine, dateText, fit, line, noteLines, SIZE, textLines } from './write-lines.ts';

// Writes GEDCOM 5.5.1, which every genealogy program reads. Facts that the standard has no tag for
// go in user-defined tags, which start with an underscore.

/** NAME may not hold commas, digits or symbols. GIVN, SURN and NSFX, below it, keep them. */
function personalName({ name, family = '', suffix = '', surnameFirst }: PersonRecord): string {
  const [given = '', surname = '', after = ''] = [name, family, suffix].map((text) =>
    text.replace(/[^\p{L}\p{M}\p{Join_Control}.'’-]+/gu, ' ').trim(),
  );
  // The standard writes an illegible name as an ellipsis.
  if (!surname) return fit(given || '...', SIZE.name);
  const parts = [fit(given, SIZE.name / 2), `/${fit(surname, SIZE.name / 2 - 3)}/`];
  return fit([...(surnameFirst ? parts.reverse() : parts), after].filter(Boolean).join(' '), SIZE.name);
}

function event(tag: string, year: number | undefined, date?: string): string {
  if (year !== undefined) return line(1, tag) + dateLine(dateText(year, date));
  // DIV may not take the value Y, so only a date can say that a divorce happened.
  return tag === 'DIV' ? line(1, tag) + line(2, 'DATE', NO_DATE) : line(1, tag, 'Y');
}

function personFacts(person: PersonRecord): string {
  const { name, family, suffix, sex, birthYear, birthplace, deathYear, notes } = person;
  return [
    person.private ? line(1, 'RESN', 'confidential') : '',
    line(1, 'NAME', personalName(person)),
    textLines(2, 'GIVN', name, SIZE.namePiece),
    textLines(2, 'SURN', family, SIZE.namePiece),
    textLines(2, 'NSFX', suffix, SIZE.suffix),
    line(1, 'SEX', sex === 'male' ? 'M' : sex === 'female' ? 'F' : 'U'),
    sex === 'other' ? line(1, '_SEX', 'X') : '',
    birthYear !== undefined ? event('BIRT', birthYear, person.birthDate) : birthplace ? line(1, 'BIRT') : '',
    textLines(2, 'PLAC', birthplace, SIZE.place),
    isDeadIn(person) ? event('DEAT', deathYear, person.deathDate) : '',
    textLines(1, 'OCCU', person.occupation, SIZE.occupation),
    notes ? noteLines(notes) : '',
    ...TAGGED_FIELDS.map((field) => textLines(1, tagOf(field), extraText(person, field))),
  ].join('');
}

/** "FROM 1851 TO 1881", with either end left out if it is not known. */
function periodLine({ fromYear, toYear }: HomeRecord): string {
  const from = fromYear === undefined ? '' : `FROM ${dateText(fromYear)}`;
  const period = toYear === undefined ? from : `${from} TO ${dateText(toYear)}`.trim();
  return period && dateLine(period);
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
  if (village.presentYear !== undefined) yield line(1, '_PRESENT', village.presentYear);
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

  const place = line(2, 'PLAC', fit(village.name, SIZE.place));
  const { families, asAdult, asChild } = gatherFamilies(village);
  for (const person of village.people) {
    const { id, residence, homes = residence === undefined ? [] : [{ house: residence }] } = person;
    yield line(0, `@I${id}@ INDI`) + personFacts(person);
    for (const home of homes) {
      yield line(1, 'RESI') + periodLine(home) + place + addresses.get(home.house);
      yield line(2, '_HOUSE', `@H${home.house}@`) + (home.house === residence ? '' : line(2, '_FORMER', 'Y'));
    }
    for (const family of asChild.get(id) ?? []) yield line(1, 'FAMC', `@F${family}@`);
    for (const family of asAdult.get(id) ?? []) yield line(1, 'FAMS', `@F${family}@`);
  }
  for (const family of families) yield familyRecord(family);
  yield line(0, 'TRLR');
}
