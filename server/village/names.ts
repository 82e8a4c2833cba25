import { getTableColumns, type Table } from 'drizzle-orm';

export const LONGEST_NAME = 200;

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

export function fullName({ name, family }: { name: string; family: string }): string {
  return family ? `${name} ${family}` : name;
}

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
