import { LONGEST_NAME } from '../../village/names.ts';
import type { PersonRecord } from '../../village/records.ts';
import type { Choices } from '../choices.ts';
import type { Source } from '../source.ts';
import { type Name, rejoinParticles, splitMarked, takeSuffix, wordsOf } from '../text/name-parts.ts';
import { tidy, tidyNames, toStorable, UNKNOWN } from '../text/tidy-names.ts';
import type { Dialect } from './dialect.ts';
import { all, type Entry, first, use } from './lines.ts';

/** What programs write where a name is not known. */
const NO_NAME = /^([-?_.\s]*|@[PN]\.N\.|N\.N\.|NN|[FL]NU|\[-*\?-*\]|[[(]?unknown[\])]?)$/i;

const join = (...parts: string[]) => tidy(parts.join(' '));
const has = (text: string, words: string) => ` ${text} `.toLowerCase().includes(` ${words} `.toLowerCase());
const squeezed = (text: string) => text.replaceAll(' ', '').toLowerCase();
const known = (name: string) => (NO_NAME.test(name) ? '' : name);
const areParticles = (words: string) => rejoinParticles({ given: `A ${words}`, surname: 'B' }).given === 'A';

/** The text before, in and after the surname. In "Inés /Ortega/ y /Vidal/" that is "Ortega y Vidal". */
function aroundSurname(written: string, surname: string): string[] {
  const [before = '', ...rest] = written.split('/');
  const after = rest.length > 1 ? (rest.pop() ?? '') : '';
  if (rest.length > 0 || !surname) return [before, join(...rest) || surname, after];
  const at = written.toLowerCase().lastIndexOf(surname.toLowerCase());
  return at < 0
    ? [written, surname, '']
    : [written.slice(0, at), surname, written.slice(at + surname.length)];
}

/** Splits a NAME by its slashes, or else by its SURN. */
function splitName(written: string, stated: string): Name {
  const [before = '', between = '', end = ''] = aroundSurname(written, stated).map(tidy);
  const after = end.replace(/^, ?/, '');
  const [surname, inside] = takeSuffix(between);
  if (!before) {
    const [given, suffix = inside] = takeSuffix(` ${after}`);
    // "/Rees/, Huw" is an entry in an index, not the order in which the name is spoken.
    return { given: given.trim(), surname, suffix, surnameFirst: given.trim() !== '' && after === end };
  }
  if (after && /^\p{Ll}/u.test(before) && areParticles(before))
    return splitName(`/${before} ${between}/${end}`, '');
  if (after && areParticles(after)) return { given: before, surname: join(after, surname), suffix: inside };
  if (after && has(stated, after)) return { given: before, surname: join(surname, after), suffix: inside };
  return { given: before, surname, suffix: join(inside ?? '', after) };
}

/** Splits a name that has nothing to mark its surname. */
function splitInOrder(written: string, order: Choices['nameOrder']): Name {
  const [whole, suffix] = takeSuffix(written);
  const words = wordsOf(whole);
  const surname = (order === 'surname-first' ? words.shift() : words.pop()) ?? '';
  return { ...(splitMarked(whole) ?? { given: words.join(' '), surname }), suffix };
}

/** "Jan van /Berg/", "Jan /Berg, van/" and "Jan /Berg/" with the prefix "van" are all Jan van Berg. */
function withParticles(name: Name, prefix: string): Name {
  const [, stem = '', trailing] =
    /^(\p{Lu}[^,(]{0,60}?)(?:, ?| \(| (?=\p{Ll}))([^,()]+)\)?$/u.exec(name.surname) ?? [];
  const indexed = trailing && areParticles(trailing);
  let { given, surname } = rejoinParticles(indexed ? { ...name, surname: join(trailing, stem) } : name);
  // "vander Berg" and "d'Arc" have their prefixes already, but "Dekker" does not have "de".
  const start = surname.slice(0, LONGEST_NAME).replace(/\p{Lu}?[\p{Ll}\p{M}]+$|\p{Lu}+$/u, '');
  if (prefix && surname && !squeezed(start).includes(squeezed(prefix))) {
    if (given.endsWith(` ${prefix}`)) given = given.slice(0, -prefix.length - 1);
    surname = join(prefix, surname);
  }
  return { given, surname: surname.replace(/^([dlo]['’]|[ae]l-) /i, '$1').replace(/,(?=\S)/g, ' ') };
}

/** The forename may be empty. */
export function readName(
  record: Entry,
  { isOurs, text }: Dialect,
  { notes, nameOrder }: Source,
): Pick<PersonRecord, 'name' | 'family' | 'suffix' | 'surnameFirst'> {
  const names = all(record, 'NAME');
  const entry = names.find((name) => /[^\s/]/.test(name.value) || name.children.length > 0);
  const line = entry?.line ?? record.line;
  const stored = (tag: string) => toStorable(text(first(entry, tag)), line, notes) || undefined;
  use(entry, 'GIVN', 'SURN', 'SPFX', 'NSFX', 'NPFX', 'NICK', '_MARNM', 'TYPE');
  const ours = isOurs && stored('GIVN');
  if (ours) return { name: ours, family: stored('SURN'), suffix: stored('NSFX') };

  // The standard puts commas between the pieces of a name.
  const part = (tag: string) => tidy(text(first(entry, tag)).replaceAll(',', ' '));
  const [whole, title, nickname] = [tidy(text(entry)), part('NPFX'), part('NICK')];
  const written = title && whole.startsWith(`${title} `) ? whole.slice(title.length + 1) : whole;
  const isUnmarked = !written.includes('/') && !part('SURN');
  const stated = all(entry, 'SURN').map((surname) => tidy(text(surname).replaceAll(',', ' ')));
  const split =
    nameOrder && isUnmarked ? splitInOrder(written, nameOrder) : splitName(written, join(...stated));
  const forenames = title || nickname ? part('GIVN') || split.given : split.given || part('GIVN');
  const { given, surname } = withParticles(
    // German programs put a star after the forename that someone went by.
    { given: known(forenames).replace(/(?<=\p{L})\*/gu, ''), surname: known(split.surname) },
    part('SPFX'),
  );
  const suffix =
    split.suffix || (has(join(given, surname), part('NSFX')) ? '' : tidy(text(first(entry, 'NSFX'))));

  for (const extra of [title, nickname, part('_MARNM')])
    if (extra && !given.includes(extra)) notes.add('otherNames', line, extra);
  for (const other of names.filter((name) => name !== entry)) {
    notes.add('otherNames', other.line, other.value);
    other.isReported = true;
  }
  const { name, family } = tidyNames(given, surname, line, notes);
  const isSurnameFirst = nameOrder ? nameOrder === 'surname-first' : split.surnameFirst;
  const isMissing = !name && forenames !== '' && family !== '';
  if (isMissing) notes.add('missingName', record.line, join(UNKNOWN, family));
  return {
    name: isMissing ? UNKNOWN : name,
    family: family || undefined,
    suffix: toStorable(suffix, line, notes) || undefined,
    surnameFirst: (isSurnameFirst && family !== '') || undefined,
  };
}
