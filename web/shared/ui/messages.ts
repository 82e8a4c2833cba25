import { defineMessages } from '../language/language.ts';

export const useMessages = defineMessages({
  en: {
    loading: 'Loading…',
    notFound: 'Nothing down this lane',
    notFoundHint: 'There is no such place or person in the village, or not any more.',
    backToMap: 'Back to the map',
    dismiss: 'Dismiss',
    notices: 'Notices',
    more: 'Show more',
    moreFailed: 'The rest could not be loaded.',
    trail: 'You are here',
  },
  cy: {
    loading: 'Yn llwytho…',
    notFound: 'Dim byd i lawr y lôn hon',
    notFoundHint: 'Does dim lle na pherson o’r fath yn y pentref, neu ddim erbyn hyn.',
    backToMap: 'Yn ôl i’r map',
    dismiss: 'Cau',
    notices: 'Hysbysiadau',
    more: 'Dangos rhagor',
    moreFailed: 'Doedd dim modd llwytho’r gweddill.',
    trail: 'Rydych chi yma',
  },
});
