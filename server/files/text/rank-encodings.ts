import iconv from 'iconv-lite';
import { type CodePage, OTHER_PAGES, WINDOWS_PAGES } from './code-pages.ts';

// General detectors are trained on prose, and on a list of names they take Spanish for Hungarian and Chinese
// for Korean. This reads the words in each code page, and adds up how unlikely each reading is, in bits.

const COST = {
  asciiLetter: 4,
  punctuation: 4,
  everydayCharacter: 13,
  rareCharacter: 18,
  foreignLetter: 16,
  nonsense: 24,
  /** For a word in another language than the rest. */
  otherLanguage: 3,
  lessUsualPage: 4,
};

/** What words seldom look like, and the cost of each time that one does. */
const ODD_SHAPES: [RegExp, number][] = [
  // Two scripts, or a capital or a sign in the middle: "Mьller", "RenŽe", "Si‰n".
  [/\p{sc=Latin}[^\P{L}\p{sc=Latin}ºª]|[^\P{L}\p{sc=Latin}ºª]\p{sc=Latin}/gu, 12],
  [/\p{Ll}[^\P{Lu}A-Z]|[^\P{Ll}a-zß]\p{Lu}|\p{Lu}\p{Lu}[^\P{Ll}a-z]|\p{Lu}[^\P{Lu}A-Z]\p{Ll}/gu, 10],
  [/\p{L}[^\p{L}\p{M}\0-~’´–—…·\u00a0\u3000-\u30ff\uff00-\uff60]\p{L}/gu, 10],
  // Letters where western languages do not put them: "Zieliñski", "Rãzvan", "Ernõ", "Ayþe", "Vìra", "£ukasz".
  [/ñ[^aeiouáéíóú]|ã[^aeos]|õ(?!e)|.þ(?![ór])|[ìòù]\p{L}|^ð|[nt]ë$|[ºª£¼©]\p{L}|\p{L}[¾¹³]/giu, 7],
  // Spanish from a Macintosh: "Mar’a", "Lim—n".
  [/\p{L}{3}[’–—][aon][rsz]?$/gu, 7],
  // A last letter that is not last, or a mark on the wrong thing.
  [/[ςךםןףץة]\p{L}|^\p{M}|[a-z][\u0e00-\u0e7f]|[^aeiouyâăêôơưAEIOUYÂĂÊÔƠƯ][\u0300-\u0323]/gu, 10],
];

const VOWEL = /[aeiouyæøœı]/i;
const PUNCTUATION = /[’‘“”„«»–—…•·´°£€§©½¼¾†№،\u00a0\u3000-\u303f・ー\uff01-\uff5e]/;

const isAscii = (character: string) => character < '\x80';
const isLatin = (character: string) => /\p{sc=Latin}/u.test(character);
const isVowel = (letter: string) => VOWEL.test(letter.normalize('NFD'));

/** Vowels and consonants tend to alternate, which tells "Søren" from "Sřren" and "Dvořák" from "Dvoøák". */
function clusterCost(letters: string[], at: number): number {
  const letter = letters[at] ?? '';
  if (isAscii(letter) || !isLatin(letter)) return 0;
  const neighbours = [letters[at - 1] ?? '', letters[at + 1] ?? ''].filter(isLatin);
  const alike = neighbours.filter((other) => isVowel(other) === isVowel(letter)).length;
  return alike === neighbours.length ? 3 * Math.max(alike, 1) : alike;
}

function characterCost(character: string, alphabet: string, { encoding, everyday }: CodePage): number {
  if (isAscii(character)) return COST.asciiLetter;
  const rank = alphabet.indexOf(character === 'İ' ? character : character.toLowerCase());
  if (rank >= 0) return everyday ? 8 : isLatin(character) ? 4 + Math.log2(rank + 1) : 3.3 + rank / 7;
  if (PUNCTUATION.test(character)) return everyday ? COST.everydayCharacter : COST.punctuation;
  if (!/\p{L}/u.test(character)) return COST.nonsense;
  if (!everyday) return COST.foreignLetter;
  const code = Number.parseInt(iconv.encode(character, encoding).toString('hex'), 16);
  return code >= everyday[0] && code <= everyday[1] ? COST.everydayCharacter : COST.rareCharacter;
}

const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);

/** A word's cost in each language of a code page. */
function wordCosts(word: string, page: CodePage): number[] {
  const letters = [...word];
  const shape =
    sum(ODD_SHAPES.map(([pattern, cost]) => cost * (word.match(pattern)?.length ?? 0))) +
    sum(letters.map((_, at) => clusterCost(letters, at)));
  const costs = page.alphabets.map(
    (alphabet) => shape + sum(letters.map((letter) => characterCost(letter, alphabet, page))),
  );
  return costs.map((cost) => Math.min(cost, Math.min(...costs) + COST.otherLanguage));
}

export interface Reading {
  page: CodePage;
  words: string[];
  cost: number;
}

/** Each different way to read some words, with the likeliest first. */
export function rankEncodings(words: Buffer[], pages: CodePage[]): Reading[] {
  const readings = pages.map((page) => {
    const read = words.map((word) => iconv.decode(word, page.encoding));
    const costs = read.map((word) => wordCosts(word, page));
    const totals = page.alphabets.map((_, language) => sum(costs.map((word) => word[language] ?? 0)));
    const rarity = page === WINDOWS_PAGES[0] ? 0 : OTHER_PAGES.includes(page) ? 2 : 1;
    return { page, words: read, cost: Math.min(...totals) + rarity * COST.lessUsualPage };
  });
  return readings
    .sort((a, b) => a.cost - b.cost)
    .filter(({ words }, at) => at === readings.findIndex((other) => other.words.join() === words.join()));
}
