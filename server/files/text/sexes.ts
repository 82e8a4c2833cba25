import type { Sex } from '../../village/entities/person.ts';
import type { Notes } from '../notes.ts';

const SPELLINGS: [RegExp, Sex | undefined][] = [
  [/^(m|male|man|boy|gwryw)\.?$/i, 'male'],
  [/^(f|fem|female|woman|girl|benyw)\.?$/i, 'female'],
  [/^(x|other|intersex|non-?binary)$/i, 'other'],
  [/^(u|n|unk|unknown|[-?]*)$/i, undefined],
];

export function readSex(text: string, line: number, notes: Notes): Sex | undefined {
  const spelling = SPELLINGS.find(([pattern]) => pattern.test(text));
  if (!spelling) notes.add('unreadSex', line, text);
  return spelling?.[1];
}
