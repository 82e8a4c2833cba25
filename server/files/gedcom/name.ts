import type { PersonRecord } from '../../village/records.ts';
import type { Source } from '../report.ts';
import { PARTICLE, tidy, tidyNames, toStorable } from '../text/tidy-names.ts';
import type { Dialect } from './dialect.ts';
import { all, type Entry, first, use } from './lines.ts';

type Name = Pick<PersonRecord, 'name' | 'family' | 'suffix' | 'surnameFirst'>;

/** What programs write where a name is not known. */
const NO_NAME = /^([-?_.\s]*|@[PN]\.N\.|N\.N\.|\[-*\?-*\]|unknown)$/i;
const ENDS_IN_SUFFIX = /(?:^|,? )((?:jn?r|sn?r|junr|senr|esq)\.?|II|III|IV)$/i;

const join = (...parts: string[]) => tidy(parts.join(' '));
const has = (text: string, words: string) => ` ${text} `.toLowerCase().includes(` ${words} `.toLowerCase());
const isParticle = (word: string) => PARTICLE.test(word) && word === word.toLowerCase();

/** "Inés /Ortega/ y /Vidal/ Jr." has the surname "Ortega y Vidal". A name with no slashes may have SURN. */
function splitAtSurname(written: string, surname: string): [before: string, surname: string, after: string] {
  const [before = '', ...rest] = written.split('/');
  const after = rest.length > 1 ? rest.pop() : '';
  if (rest.length > 0 || !surname) return [tidy(before), join(...rest) || surname, tidy(after ?? '')];
  const at = written.toLowerCase().lastIndexOf(surname.toLowerCase());
  if (at < 0) return [written, surname, ''];
  return [tidy(written.slice(0, at)), surname, tidy(written.slice(at + surname.length))];
}

/** "Jan van /Berg/", "Jan /Berg, van/" and "Jan /Berg/" with the prefix "van" are all Jan van Berg. */
function withParticles(given: string, surname: string, prefix: string): [given: string, surname: string] {
  const [, stem = surname, trailing = ''] = /^(.+), (.+)$/.exec(surname) ?? [];
  const words = given.split(' ');
  let whole = trailing.split(' ').every(isParticle) ? join(trailing, stem) : surname;
  while (whole && words.length > 1 && (isParticle(words.at(-1) ?? '') || has(prefix, words.at(-1) ?? '')))
    whole = join(words.pop() ?? '', whole);
  const isMissing =
    whole && !whole.toLowerCase().replaceAll(' ', '').includes(prefix.toLowerCase().replaceAll(' ', ''));
  return [words.join(' '), (isMissing ? join(prefix, whole) : whole).replace(/^([dl]['’]) /i, '$1')];
}

/** The forename may be empty. */
export function readName(record: Entry, { isOurs, text }: Dialect, { notes, nameOrder }: Source): Name {
  const names = all(record, 'NAME');
  const entry = names.find((name) => /[^\s/]/.test(name.value) || name.children.length > 0);
  const line = entry?.line ?? record.line;
  const stored = (tag: string) => toStorable(text(first(entry, tag)), line, notes) || undefined;
  use(entry, 'GIVN', 'SURN', 'SPFX', 'NSFX', 'NPFX', 'NICK', '_MARNM', 'TYPE');
  const name = isOurs && stored('GIVN');
  if (name) return { name, family: stored('SURN'), suffix: stored('NSFX') };

  // The standard puts commas between the pieces of a name.
  const part = (tag: string) => tidy(text(first(entry, tag)).replaceAll(',', ' '));
  const title = part('NPFX');
  let [before, surname, after] = splitAtSurname(tidy(text(entry)), part('SURN'));
  if (title && `${before} `.startsWith(`${title} `)) before = before.slice(title.length).trim();
  // "/Rees/, Huw" is an entry in an index, not the order in which the name is spoken.
  const isIndexed = after.startsWith(',');
  after = after.replace(/^, ?/, '');
  if (before && after.split(' ').every(isParticle)) [surname, after] = [join(after, surname), ''];
  if (after && before && has(part('SURN'), after)) [surname, after] = [join(surname, after), ''];

  let suffix = before ? after : '';
  const takeSuffix = (piece: string) => {
    const [found, taken = ''] = ENDS_IN_SUFFIX.exec(piece) ?? [];
    suffix ||= taken;
    return found && suffix === taken ? piece.slice(0, -found.length) : piece;
  };
  if (surname.includes(' ')) surname = takeSuffix(surname);
  const forenames = before || takeSuffix(after);
  const isSurnameFirst = nameOrder
    ? nameOrder === 'surname-first'
    : !before && forenames !== '' && !isIndexed;
  const written = title || part('NICK') ? part('GIVN') || forenames : forenames || part('GIVN');
  const known = (piece: string) => (NO_NAME.test(piece) ? '' : piece);
  const [given, family] = withParticles(known(written), known(surname), part('SPFX'));
  if (!suffix && !has(join(given, family), part('NSFX'))) suffix = tidy(text(first(entry, 'NSFX')));

  for (const extra of [title, part('NICK'), part('_MARNM')])
    if (extra && !given.includes(extra)) notes.add('otherNames', line, extra);
  for (const other of names.filter((name) => name !== entry)) {
    notes.add('otherNames', other.line, other.value);
    other.isReported = true;
  }
  const tidied = tidyNames(given, family, line, notes);
  return {
    name: tidied.name,
    family: tidied.family || undefined,
    suffix: toStorable(suffix, line, notes) || undefined,
    surnameFirst: (isSurnameFirst && family !== '') || undefined,
  };
}
