import { defineMessages } from '../language/language.ts';

export const messages = defineMessages({
  en: {
    unsent: 'The server did not answer, so this may not have been saved. Please try again.',
    failed: (cause: string) => `This could not be saved: ${cause}`,
  },
  cy: {
    unsent: 'Atebodd y gweinydd ddim, felly efallai na chafodd hyn ei gadw. Rhowch gynnig arall arni.',
    failed: (cause: string) => `Doedd dim modd cadw hyn: ${cause}`,
  },
});
