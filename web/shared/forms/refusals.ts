import { createContext, use } from 'react';
import { useLanguage } from '../language/language.ts';
import type { Refusal } from '../relay/outcome.ts';
import { messages } from './messages.ts';

export const Refusals = createContext<Refusal[]>([]);

/** Why the form around this was refused, as far as one field is to blame. Empty if it is not. */
export function useRefusal(field: string): string {
  const language = useLanguage();
  return use(Refusals)
    .flatMap((refusal) => (refusal.field === field ? [refusal[language]] : []))
    .join(' ');
}

// The rules of the village are the server's to check. These two catch only what could not be sent at all.

export const unchosen = (field: string): Refusal[] => [
  { field, en: messages.en.choose, cy: messages.cy.choose },
];

export const notWhole = (field: string): Refusal[] => [
  { field, en: messages.en.wholeNumber, cy: messages.cy.wholeNumber },
];

/** Null for a blank field, and undefined for one that holds something else. */
export function wholeNumber(text: string): number | null | undefined {
  if (text.trim() === '') return null;
  return /^-?\d{1,9}$/.test(text.trim()) ? Number(text) : undefined;
}
