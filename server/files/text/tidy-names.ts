import { LONGEST_LINES, LONGEST_NAME } from '../../village/names.ts';
import type { Notes } from '../notes.ts';

export const UNKNOWN = 'Unknown';

/** Ways to write "the same as above": a mark, a word, or the long dash of American censuses. */
export const DITTO =
  /^(["“”„〃]+|''|’’|,,|(ditto|dto)\.?|do\.?|d°|same|id\.|idem|dito|desgl\.?|-{2,}|[—_]+)$/i;

/** Words that belong to the surname that follows them. */
export const PARTICLE = /^(ap|ab|ferch|verch|van|von|der|den|de|la|le|du|di|da|del|y|yr|of|the)$/i;
const KEEPS_CAPITALS = /^(I{2,3}|IV|VI{2,3}|IX|[B-DF-HJ-NP-TVXZ]{2})$/;
const TITLE = /^(ST|MC|MR|DR|JR|SR|WM|RD|LN|CT|SQ|PL|MT)$/;
/** A replacement character, UTF-8 that an earlier program took for Windows-1252, or HTML. */
const DAMAGED = /\ufffd|[ÃÅ][\u00a0-\u00bf]|â€|<\/?[a-z]+>|&\w+;/;

/** "McDONALD", "O'BRIEN" and "AP RHYS" become "McDonald", "O'Brien" and "ap Rhys". Mixed case is kept. */
export function ordinaryCase(text: string): string {
  if (/\p{Ll}/u.test(text.replace(/\b(Ma?c|[a-z]+ )(?=\p{Lu}{2})/gu, ''))) return text;
  return text.replace(/(?<!\d)(?<![\p{L}\p{M}])[\p{L}\p{M}'’]+/gu, (word, at: number) => {
    if (KEEPS_CAPITALS.test(word) && !TITLE.test(word)) return word;
    const isInside = text[at + word.length] === ' ' && (at > 0 || /^(AP|AB|FERCH)$/.test(word));
    if ((isInside && word.length > 1 && PARTICLE.test(word)) || /^\p{Ll}+$/u.test(word))
      return word.toLowerCase();
    const [, prefix = '', rest = ''] = /^(M[cC]|Mac|[ODL]['’](?=...))?(.*)$/u.exec(word) ?? [];
    return [prefix, rest].map((part) => part.slice(0, 1) + part.slice(1).toLowerCase()).join('');
  });
}

const ONE_LINE = { longest: LONGEST_NAME, unprintable: /\p{Cc}/gu };
const SEVERAL_LINES = { longest: LONGEST_LINES, unprintable: /(?![\n\t])\p{Cc}/gu };

/** Makes text short enough and printable. Any change is noted. */
export function toStorable(text: string, line: number, notes: Notes, limits = ONE_LINE): string {
  const trimmed = text.trim();
  const mended = trimmed.replace(limits.unprintable, ' ').slice(0, limits.longest).toWellFormed().trim();
  if (mended !== trimmed) notes.add('mendedName', line, trimmed);
  return mended;
}

export const toStorableLines = (text: string, line: number, notes: Notes) =>
  toStorable(text.replace(/\r\n?/g, '\n'), line, notes, SEVERAL_LINES);

/** Collapses spaces, removes invisible characters, and normalises to NFC. */
export function tidy(text: string): string {
  if (!/[^!-~ ]| {2}/.test(text)) return text.trim();
  return text
    .replace(/[\0\u200b\ufeff\u00ad]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .normalize();
}

/** Tidies the spacing and case of a person's names, and notes any change. */
export function tidyNames(given: string, surname: string, line: number, notes: Notes) {
  const written = [given, surname].map((text) => toStorable(tidy(text), line, notes));
  const [name = '', family = ''] = written.map((text) => ordinaryCase(text).slice(0, LONGEST_NAME));
  const whole = written.join(' ').trim();
  if (name !== written[0] || family !== written[1]) notes.add('recasedName', line, whole);
  if (DAMAGED.test(whole)) notes.add('damagedName', line, whole);
  return { name, family };
}

/** "irish_kings.ged" suggests "Irish Kings". */
export function nameFromFile(path: string): string {
  const base = path.split(/[\\/]/).at(-1) ?? '';
  const words = tidy(base.replace(/\.\w+$/, '').replace(/[-_\p{Cc}]+/gu, ' '));
  const name = words.replace(/(?<=^| )[a-z]/g, (letter) => letter.toUpperCase());
  return name.slice(0, LONGEST_NAME).toWellFormed().trim() || 'Pentref';
}
