import { defineMessages } from '../../shared/language/language.ts';

export const messages = defineMessages({
  en: {
    undo: 'Undo',
    undone: 'Undone',
  },
  cy: {
    undo: 'Dadwneud',
    undone: 'Wedi’i ddadwneud',
  },
});
