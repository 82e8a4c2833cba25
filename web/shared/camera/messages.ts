import { defineMessages } from '../language/language.ts';

export const useMessages = defineMessages({
  en: {
    zoomIn: 'Zoom in',
    zoomOut: 'Zoom out',
    showAll: 'Show everything',
    goHome: 'Back to the first view',
    keys: 'Arrow keys move, + and − zoom, and 0 goes back to the first view.',
  },
  cy: {
    zoomIn: 'Chwyddo',
    zoomOut: 'Pellhau',
    showAll: 'Dangos popeth',
    goHome: 'Yn ôl i’r olygfa gyntaf',
    keys: 'Mae’r saethau’n symud, + a − yn chwyddo a phellhau, a 0 yn mynd yn ôl i’r olygfa gyntaf.',
  },
});
