import { defineWords } from '../language/language.ts';

export const words = defineWords({
  en: {
    cancel: 'Cancel',
    choose: 'Choose one from the list.',
    wholeNumber: 'Use a whole number, in digits.',
    looking: 'Looking…',
    nothingFound: 'Nothing matches that.',
    lookupFailed: 'The server did not answer. Type to try again.',
    suggestions: 'Show suggestions',
    personHint: 'Type a name',
    houseHint: 'Type an address',
    streetHint: 'Type a street’s name',
    sex: 'Sex',
    sexes: { female: 'Female', male: 'Male', other: 'Other', unknown: 'Not recorded' },
  },
  cy: {
    cancel: 'Canslo',
    choose: 'Dewiswch un o’r rhestr.',
    wholeNumber: 'Defnyddiwch rif cyfan, mewn digidau.',
    looking: 'Yn chwilio…',
    nothingFound: 'Does dim byd yn cyfateb.',
    lookupFailed: 'Atebodd y gweinydd ddim. Teipiwch i roi cynnig arall.',
    suggestions: 'Dangos awgrymiadau',
    personHint: 'Teipiwch enw',
    houseHint: 'Teipiwch gyfeiriad',
    streetHint: 'Teipiwch enw stryd',
    sex: 'Rhyw',
    sexes: { female: 'Benyw', male: 'Gwryw', other: 'Arall', unknown: 'Heb ei gofnodi' },
  },
});
