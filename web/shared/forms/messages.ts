import { defineMessages } from '../language/language.ts';

export const useMessages = defineMessages({
  en: {
    notRecorded: 'Not recorded',
    cancel: 'Cancel',
    save: 'Save',
    looking: 'Looking…',
    nothingFound: 'Nothing matches that.',
    lookupFailed: 'The server did not answer. Type to try again.',
    suggestions: 'Show suggestions',
  },
  cy: {
    notRecorded: 'Heb ei gofnodi',
    cancel: 'Canslo',
    save: 'Cadw',
    looking: 'Yn chwilio…',
    nothingFound: 'Does dim byd yn cyfateb.',
    lookupFailed: 'Atebodd y gweinydd ddim. Teipiwch i roi cynnig arall.',
    suggestions: 'Dangos awgrymiadau',
  },
});
