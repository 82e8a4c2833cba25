import type { Sex } from '../../village/entities/person.ts';
import type { Notes } from '../notes.ts';

const SPELLINGS: [RegExp, Sex | 'unknown'][] = [
  [/^(m|male|man|boy|gwryw)\.?$/i, 'male'],
  // K is Scandinavian, W is German and V is Dutch.
  [/^([fkwv]|fem|female|woman|girl|benyw)\.?$/i, 'female'],
  [/^(x|other|intersex|non-?binary)$/i, 'other'],
  [/^(u|n|unk|unknown|anhysbys|ukendt|ukjent|okänd|unbekannt|onbekend|inconnu|[-?]*)$/i, 'unknown'],
];

/** Undefined if the text is not understood. */
export const sexOf = (text: string) => SPELLINGS.find(([pattern]) => pattern.test(text))?.[1];

export function readSex(text: string, line: number, notes: Notes): Sex | undefined {
  const sex = sexOf(text);
  if (!sex) notes.add('unreadSex', line, text);
  return sex === 'unknown' ? undefined : sex;
}
