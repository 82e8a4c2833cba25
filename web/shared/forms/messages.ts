import { defineMessages } from '../language/language.ts';

export const messages = defineMessages({
  en: {
    notRecorded: 'Not recorded',
    cancel: 'Cancel',
    choose: 'Choose one from the list.',
    wholeNumber: 'Use a whole number, in digits.',
    looking: 'Looking…',
    nothingFound: 'Nothing matches that.',
    lookupFailed: 'The server did not answer. Type to try again.',
    suggestions: 'Show suggestions',
  },
  cy: {
    notRecorded: 'Heb ei gofnodi',
    cancel: 'Canslo',
    choose: 'Dewiswch un o’r rhestr.',
    wholeNumber: 'Defnyddiwch rif cyfan, mewn digidau.',
    looking: 'Yn chwilio…',
    nothingFound: 'Does dim byd yn cyfateb.',
    lookupFailed: 'Atebodd y gweinydd ddim. Teipiwch i roi cynnig arall.',
    suggestions: 'Dangos awgrymiadau',
  },
});
