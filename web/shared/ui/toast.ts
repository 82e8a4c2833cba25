import { atom } from 'nanostores';
import type { Bilingual } from '../language/language.ts';

export interface Toast {
  text: Bilingual;
  /** A problem stays until it is dismissed. Other toasts time out. */
  isProblem?: boolean;
  action?: { label: Bilingual; run(): void };
}

/** There is one toast at a time: a new one replaces the last. */
export const toast = atom<Toast | null>(null);
