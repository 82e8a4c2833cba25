import type { PersonRecord } from '../../village/records.ts';
import { EXTRA_FIELDS, readExtraFields, tagOf } from '../extra-fields.ts';
import type { Notes } from '../notes.ts';
import { readYear } from '../text/dates.ts';
import { readSex } from '../text/sexes.ts';
import { tidyNames, toStorable } from '../text/tidy-names.ts';
import type { Dialect } from './dialect.ts';
import { all, dateOf, type Entry, events, first, valueAt } from './lines.ts';

const BIRTHS = ['BIRT', 'CHR', 'BAPM'];
const DEATHS = ['DEAT', 'BURI', 'CREM'];
export const PERSON_FACTS = [
  'NAME',
  'SEX',
  ...BIRTHS,
  ...DEATHS,
  'RESI',
  'CENS',
  'ADDR',
  'FAMC',
  'FAMS',
  ...EXTRA_FIELDS.map(tagOf),
];

/** What programs write where a name is not known. */
const NO_NAME = /^([-?_.\s]*|@[PN]\.N\.|N\.N\.|\[-*\?-*\]|unknown)$/i;

/** "RESN locked" only prevents edits, and does not count. */
export function isMarkedPrivate(entry: Entry): boolean {
  return (
    all(entry, 'RESN').some(({ value }) => /confidential|privacy/i.test(value)) ||
    all(entry, '_PRIV', '_PRIVATE').some(({ value }) => !/^(n|no|0|false)$/i.test(value.trim()))
  );
}

/** The name may be empty. */
function readName(record: Entry, { isOurs, text }: Dialect, notes: Notes) {
  const names = all(record, 'NAME');
  const entry = names.find((name) => /[^\s/]/.test(name.value) || name.children.length > 0);
  const line = entry?.line ?? record.line;
  const part = (tag: string) => text(first(entry, tag));
  if (isOurs && part('GIVN'))
    return { name: toStorable(part('GIVN'), line, notes), family: toStorable(part('SURN'), line, notes) };

  const [before = '', between, ...rest] = text(entry)
    .split('/')
    .map((piece) => piece.trim());
  const after = rest.join(' ').trim();
  const surname = between || [part('SPFX'), part('SURN')].join(' ').trim();
  const unslashed = between === undefined && surname && before.endsWith(surname);
  const written = unslashed ? before.slice(0, -surname.length) : before || after;
  const given = part('NPFX') || part('NICK') ? part('GIVN') || written : written || part('GIVN');

  const extras = [part('NPFX'), part('NICK'), (before && after) || part('NSFX'), part('_MARNM')];
  for (const extra of extras) if (extra && !given.includes(extra)) notes.add('otherNames', line, extra);
  for (const other of names) if (other !== entry) notes.add('otherNames', other.line, other.value);
  const known = (name: string) => (NO_NAME.test(name) ? '' : name);
  return tidyNames(known(given), known(surname), line, notes);
}

/** Where a program refuses ancient dates, its users write "1698 BC in Ireland" as a place. */
function dateInPlace(event: Entry, notes: Notes): string {
  const place = valueAt(event, 'PLAC');
  const [date = ''] = /^((abt|bef|aft)\.? )?\d{1,4} ?(B\.?C|A\.?D)\b/i.exec(place) ?? [];
  if (date) notes.add('yearInPlace', first(event, 'PLAC')?.line ?? event.line, place);
  return date;
}

/** The year of the first of these events that has one. */
function yearOf(record: Entry, tags: string[], { dates }: Dialect, notes: Notes): number | undefined {
  for (const event of tags.flatMap((tag) => events(record, tag))) {
    const line = first(event, 'DATE')?.line ?? event.line;
    const date = dateOf(event) || dateInPlace(event, notes);
    const year = readYear(date, line, notes, dates);
    if (year === undefined) continue;
    if (event.tag !== tags[0]) notes.add('nearbyYear', line, dateOf(event));
    return year;
  }
  return undefined;
}

export function readPerson(record: Entry, dialect: Dialect, notes: Notes): Omit<PersonRecord, 'id'> {
  const { name, family } = readName(record, dialect, notes);
  const deathYear = yearOf(record, DEATHS, dialect, notes);
  const isMarked = isMarkedPrivate(record);
  const secret = isMarked ? undefined : all(record, ...PERSON_FACTS).find(isMarkedPrivate);
  if (secret) notes.add('privateFact', secret.line, `${name} ${family}`);
  return {
    name,
    family: family || undefined,
    sex: readSex(
      valueAt(record, '_SEX') || valueAt(record, 'SEX'),
      first(record, 'SEX')?.line ?? record.line,
      notes,
    ),
    birthYear: yearOf(record, BIRTHS, dialect, notes),
    deathYear,
    dead: (deathYear === undefined && events(record, ...DEATHS).length > 0) || undefined,
    private: isMarked || secret !== undefined || undefined,
    ...readExtraFields((field) => dialect.text(first(record, tagOf(field))), record.line, notes),
  };
}
