import { getTableColumns, type Table } from 'drizzle-orm';

export const LONGEST_NAME = 200;
export const LONGEST_LINES = 100_000;

/** Letters that Unicode does not split into a plain letter and an accent, and curly apostrophes. */
const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
  '‘': "'",
  '’': "'",
};
const NOT_PLAIN = new RegExp(`[${Object.keys(PLAIN).join('')}]`, 'g');

/** The form in which names are compared, sorted and searched: "Glyndŵr" folds to "glyndwr". */
export function fold(text: string): string {
  if (!/[^ -~]| {2}/.test(text)) return text.toLowerCase();
  return text
    .toWellFormed()
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{Mn}/gu, '')
    .replace(NOT_PLAIN, (letter) => PLAIN[letter] ?? letter)
    .replace(/[\s\p{Cc}]+/gu, ' ');
}

/** Whether text can be stored and shown as it is: no control characters, no broken surrogate pairs. */
export function isPrintable(text: string): boolean {
  return text.isWellFormed() && !/\p{Cc}/u.test(text);
}

/** The same for text of several lines, which may also hold line feeds and tabs. */
export const arePrintableLines = (text: string) => isPrintable(text.replace(/[\n\t]/g, ' '));

/** A row or a record of a person. */
interface Named {
  name: string;
  family?: string;
  suffix?: string | null;
  surnameFirst?: boolean | null;
}

/** Chinese, Japanese and Korean names are written with no space. */
const UNSPACED = /^[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}\p{M}]+$/u;

/** "Nia Evans", "Rhun Bevan Jr.", "Szabó Réka" or "王小明". */
export function fullName({ name, family, suffix, surnameFirst }: Named): string {
  let both = family ? `${name} ${family}` : name;
  if (family && surnameFirst) both = UNSPACED.test(family + name) ? family + name : `${family} ${name}`;
  return suffix ? `${both} ${suffix}` : both;
}

/** What search looks in: the name as it is shown, and, if the family name comes first, in either order. */
export const searchedName = (person: Named) =>
  person.surnameFirst && person.family
    ? `${person.name} ${person.family} ${person.name} ${fullName(person)}`
    : fullName(person);

/** Adds the folded `…Key` column for each of a row's values that has one: `nameKey` for `name`. */
export function withFoldedColumns(table: Table, row: Record<string, unknown>): Record<string, unknown> {
  const columns = getTableColumns(table);
  const folded = { ...row };
  for (const [key, value] of Object.entries(row)) {
    if (`${key}Key` in columns) folded[`${key}Key`] = typeof value === 'string' ? fold(value) : value;
  }
  return folded;
}

/** "12a", "314.5" and "7-9" stand in place of a number; "Tŷ Gwyn" is a name. */
const NUMBER_LIKE = /^\d\S*$/;

/** "1 Afon Stryd", "12a Glyn Stryd", "Tŷ Gwyn, Glyn Stryd" or "Tŷ Gwyn, 3 Glyn Stryd". */
export function address({ number, name }: { number: number | null; name: string | null }, street: string) {
  if (name !== null && NUMBER_LIKE.test(name)) return `${name} ${street}`;
  const numbered = number === null ? street : `${number} ${street}`;
  return name === null ? numbered : `${name}, ${numbered}`;
}
