import { defineMessages } from '../../shared/language/language.ts';
import { yearIn } from '../../shared/language/year.ts';

export const messages = defineMessages({
  en: {
    past: (year: number) => `This is ${yearIn('en', year)}. The past is read-only.`,
    toPresent: 'Back to the present',
  },
  cy: {
    past: (year) => `Dyma ${yearIn('cy', year)}. Does dim modd newid y gorffennol.`,
    toPresent: 'Yn ôl i’r presennol',
  },
});
