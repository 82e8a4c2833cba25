import { isDate } from '../village/dates.ts';
import type { Field, Kind } from '../village/entities/fields.ts';
import { PERSON } from '../village/entities/person.ts';
import type { PersonRecord } from '../village/records.ts';
import type { Notes } from './notes.ts';
import { toStorable, toStorableLines } from './text/tidy-names.ts';

// Carries a person's plain fields through our own CSV and GEDCOM, so that a new field is not lost
// there. Each is written as text: in a column with the field's name, and under a tag such as `_NICKNAME`.

/** The fields that both formats already have a place for. */
const BUILT_IN = ['sex', 'birthYear'];

/** References are left out, because what they refer to may not be in the file. */
export const EXTRA_FIELDS = PERSON.fields.filter(
  ({ name, kind }) => !BUILT_IN.includes(name) && kind !== 'reference',
);

/** The fields that GEDCOM has a standard tag for. */
const STANDARD = ['suffix', 'birthDate', 'birthplace', 'deathDate', 'occupation', 'notes'];

export const TAGGED_FIELDS = EXTRA_FIELDS.filter(({ name }) => !STANDARD.includes(name));

export const tagOf = ({ name }: Field) => `_${name.toUpperCase()}`;

export const extraText = (person: PersonRecord, { name }: Field) => String(Reflect.get(person, name) ?? '');

/** Each gives undefined for text that is not a value of its kind. */
const PARSERS: Record<Kind, (text: string, field: Field) => unknown> = {
  text: (text) => text,
  lines: (text) => text,
  date: (text) => (isDate(text) ? text : undefined),
  integer: (text) => (Number(text) === (Number(text) | 0) ? Number(text) : undefined),
  year: (text) => (/^-?\d{1,4}$/.test(text) ? Number(text) : undefined),
  // A spreadsheet saves these in capitals.
  flag: (text) => (/^(true|false)$/i.test(text) ? /^t/i.test(text) : undefined),
  choice: (text, { choices }) => (Object.hasOwn(choices?.values ?? {}, text) ? text : undefined),
  reference: () => undefined,
};

export function readExtraFields(textOf: (field: Field) => string, line: number, notes: Notes): object {
  const values: Record<string, unknown> = {};
  for (const field of EXTRA_FIELDS) {
    const text = (field.kind === 'lines' ? toStorableLines : toStorable)(textOf(field), line, notes);
    if (text === '') continue;
    values[field.name] = PARSERS[field.kind](text, field);
    if (values[field.name] === undefined) notes.add('unreadCell', line, text);
  }
  return values;
}
