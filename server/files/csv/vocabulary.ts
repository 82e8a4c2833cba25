import { fold } from '../../village/names.ts';
import { anyOf } from '../text/words.ts';
import { DANISH } from './languages/danish.ts';
import { DUTCH } from './languages/dutch.ts';
import { ENGLISH } from './languages/english.ts';
import { FRENCH } from './languages/french.ts';
import { GERMAN } from './languages/german.ts';
import type { Language } from './languages/language.ts';
import { NORWEGIAN } from './languages/norwegian.ts';
import { SWEDISH } from './languages/swedish.ts';
import { WELSH } from './languages/welsh.ts';

const LONGEST_KEY = 400;

/** Text in the form that a `Language` is written in. */
export const keyOf = (text: string) => fold(text.slice(0, LONGEST_KEY)).replace(/[^\p{L}\d]/gu, '');

/** Turns a table of words into a function that gives every meaning that a whole key has. */
export function meaningsIn<Meaning extends string>(table: Partial<Record<Meaning, string>>) {
  const entries = Object.entries(table) as [Meaning, string][];
  const patterns = entries.map(([meaning, words]) => ({ meaning, pattern: new RegExp(`^${anyOf(words)}$`) }));
  return (key: string) => patterns.filter(({ pattern }) => pattern.test(key)).map(({ meaning }) => meaning);
}

const compile = (language: Language) => ({
  headers: meaningsIn(language.headers),
  relationship: meaningsIn(language.relationship),
  others: new RegExp(anyOf(language.others)),
  prefixes: meaningsIn(language.prefixes),
  condition: meaningsIn(language.condition),
  sex: meaningsIn(language.sex),
});

export type Vocabulary = ReturnType<typeof compile>;

/** Where two languages share a word, the sheet's own wins, and then the earlier in this list. */
export const VOCABULARIES = [ENGLISH, WELSH, DANISH, NORWEGIAN, SWEDISH, GERMAN, DUTCH, FRENCH].map(compile);
