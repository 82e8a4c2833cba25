import { defineMessages } from '../../shared/language/language.ts';

// Chrome cannot format dates in Welsh.
const MISOEDD =
  'Ionawr Chwefror Mawrth Ebrill Mai Mehefin Gorffennaf Awst Medi Hydref Tachwedd Rhagfyr'.split(' ');

const clock = (at: Date) => at.toLocaleTimeString('en-GB', { timeStyle: 'short' });

export const messages = defineMessages({
  en: {
    when: (at: Date) => `${at.toLocaleDateString('en-GB', { dateStyle: 'long' })}, ${clock(at)}`,
    undo: 'Undo',
    undone: 'Undone',
  },
  cy: {
    when: (at) => `${at.getDate()} ${MISOEDD[at.getMonth()]} ${at.getFullYear()}, ${clock(at)}`,
    undo: 'Dadwneud',
    undone: 'Wedi’i ddadwneud',
  },
});
