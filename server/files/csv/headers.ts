import { fold } from '../../village/names.ts';
import type { Field } from './fields.ts';
import { keyOf, VOCABULARIES, type Vocabulary } from './vocabulary.ts';

/** A form's own numbers for its columns: "3. Name", "(3) Name", "Col 3a: Name", "III. Name". */
const NUMBERING = /^\W*((col(umn)?|q)?\.? ?\d{1,2}[a-z]?\b|[ivx]+[.)]|[a-z]\))(?=\W+\p{L})/u;
const REMARK = /(?<=\S) ?(\([^)]*\)|\[[^\]]*\])/g;
/** Marks a column that is the source's own spelling of another: "verbatim_birth_place", "Age (Original)". */
const VERBATIM = /^(verbatim|kilde)|\boriginal\b/;
/** Headers that start like one of ours, and are about something else. */
const LOOKALIKE =
  /^(placeofbirth|birthplace|nativity|name|occupation).*(father|mother|spouse)|^age(at|in)?(first)?(marriage|death|months|days)/;
const OF_EACH_PERSON =
  / (of (each|every|this|the) person|pob |(de chaque|de la|der|jeder|van (de|elke|iedere)|(af|av|for|pa) (hver|varje)) perso).*|^person(en|erne|erna)s /;
const OF_A_PERSON: Field[] = [
  'full-name',
  'forenames',
  'surname',
  'relationship',
  'condition',
  'sex',
  'age',
  'birthplace',
  'occupation',
];
const PLACES: Record<string, Field[]> = {
  locality: ['town', 'street', 'district'],
  residence: ['address', 'town', 'street', 'district'],
};

const plain = (header: string) => fold(header).replaceAll('_', ' ').trim();
const withRemarks = (header: string) =>
  keyOf(
    plain(header)
      .replace(NUMBERING, '')
      .replace(/#|n ?°|number|nummer|numeros?|\b(num|nbr|nr)\b/g, 'no'),
  );

/** A header without its case, spaces, punctuation, numbering or remarks: "2. House No. (if any)" is "houseno". */
export const headerKey = (header: string) => withRemarks(header.slice(0, 1000).replace(REMARK, ''));

export const isVerbatim = (header: string) => VERBATIM.test(plain(header));

/** British forms do not number the houses, but put a 1 under "Inhabited" where each starts. */
export const isTally = (header: string) => /\binhabited/i.test(header);

/** The fields that a header may mean, likeliest first. */
export function candidatesFor(header: string, vocabularies = VOCABULARIES): Field[] {
  const whole = withRemarks(header);
  if (LOOKALIKE.test(whole)) return [];
  for (const key of new Set([whole, headerKey(header), headerKey(plain(header).replace(VERBATIM, ''))])) {
    const meanings = vocabularies.flatMap(({ headers }) => headers(key));
    if (meanings.length > 0) return [...new Set(meanings.flatMap((name) => PLACES[name] ?? (name as Field)))];
  }
  return [];
}

/** What a long header may mean by its first clause: "Sex. Write M for males", "Birthplace of every person". */
export function candidatesForStart(header: string): Field[] {
  if (/father|mother|spouse/i.test(header) || LOOKALIKE.test(withRemarks(header))) return [];
  const [start = ''] =
    plain(header)
      .replace(NUMBERING, '')
      .match(/\p{L}[\p{L} ']*/u) ?? [];
  const candidates = candidatesFor(start.replace(OF_EACH_PERSON, ''));
  return candidates.filter((field) => OF_A_PERSON.includes(field));
}

/** The language that knows most of a sheet's headers. */
export function languageOf(headers: string[]): Vocabulary | undefined {
  const counts = VOCABULARIES.map(
    (one) => headers.filter((text) => candidatesFor(text, [one]).length).length,
  );
  return VOCABULARIES[counts.indexOf(Math.max(...counts))];
}
