import { defineMessages } from '../../shared/language/language.ts';

export const UNDO = { en: 'Undo', cy: 'Dadwneud' };

export const useMessages = defineMessages({
  en: { undo: UNDO.en, undone: 'Undone' },
  cy: { undo: UNDO.cy, undone: 'Wedi’i ddadwneud' },
});
