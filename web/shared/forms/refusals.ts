import { createContext, use } from 'react';
import { useLanguage } from '../language/language.ts';
import type { Refusal } from '../relay/refusal.ts';

export const Refusals = createContext<Refusal[]>([]);

/** The enclosing form's refusals for one field. Empty if there are none. */
export function useRefusal(field: string): string {
  const language = useLanguage();
  return use(Refusals)
    .flatMap((refusal) => (refusal.field === field ? [refusal[language]] : []))
    .join(' ');
}

// The server checks the village's rules. These two are only for input that cannot be sent at all.

export const unchosen = (field: string): Refusal[] => [
  { field, en: 'Choose one from the list.', cy: 'Dewiswch un o’r rhestr.' },
];

export const notWhole = (field: string): Refusal[] => [
  { field, en: 'Use a whole number of up to nine digits.', cy: 'Defnyddiwch rif cyfan, hyd at naw digid.' },
];

/** Null for a blank field, and undefined for text that is not a whole number. */
export function wholeNumber(text: string): number | null | undefined {
  if (text.trim() === '') return null;
  return /^-?\d{1,9}$/.test(text.trim()) ? Number(text) : undefined;
}
