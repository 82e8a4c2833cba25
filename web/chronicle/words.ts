import { count } from '../language/count.ts';
import { defineWords } from '../language/language.ts';

// Chrome has no Welsh dates of its own.
const MISOEDD =
  'Ionawr Chwefror Mawrth Ebrill Mai Mehefin Gorffennaf Awst Medi Hydref Tachwedd Rhagfyr'.split(' ');

const clock = (at: Date) => at.toLocaleTimeString('en-GB', { timeStyle: 'short' });

export const words = defineWords({
  en: {
    title: 'Chronicle',
    lead: (number: number) => `${count(number, 'entry', 'entries')}, newest first`,
    nothing: 'All is quiet. Every move, wedding and birth from now on will be written here.',
    when: (at: Date) => `${at.toLocaleDateString('en-GB', { dateStyle: 'long' })}, ${clock(at)}`,
    undo: 'Undo',
    undone: 'Undone',
  },
  cy: {
    title: 'Cronicl',
    lead: (number) => `${count(number, 'cofnod')}, y diweddaraf yn gyntaf`,
    nothing: 'Mae pobman yn dawel. Caiff pob symud, priodas a genedigaeth o hyn ymlaen eu cofnodi yma.',
    when: (at) => `${at.getDate()} ${MISOEDD[at.getMonth()]} ${at.getFullYear()}, ${clock(at)}`,
    undo: 'Dadwneud',
    undone: 'Wedi’i ddadwneud',
  },
});
