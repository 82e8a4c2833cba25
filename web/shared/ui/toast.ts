import { atom } from 'nanostores';
import type { Bilingual } from '../language/language.ts';

export interface Toast {
  text: Bilingual;
  /** Bad news stays until it is dismissed. */
  isProblem?: boolean;
  action?: { label: Bilingual; run(): void };
}

/** One at a time: each takes the place of the last, and the chronicle remembers them all. */
export const toast = atom<Toast | null>(null);
