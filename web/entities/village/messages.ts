import { defineMessages } from '../../shared/language/language.ts';
import { yearIn } from '../../shared/language/year.ts';

export const useMessages = defineMessages({
  en: {
    past: (year: number) => `This is ${yearIn('en', year)}. The past is read-only.`,
    toPresent: 'Back to the present',
    setPresent: 'Set the present year',
    presentYear: 'Present year',
    presentHint: 'Ages and new events are counted from it. Leave it empty for today.',
  },
  cy: {
    past: (year) => `Dyma ${yearIn('cy', year)}. Does dim modd newid y gorffennol.`,
    toPresent: 'Yn ôl i’r presennol',
    setPresent: 'Gosod y flwyddyn bresennol',
    presentYear: 'Y flwyddyn bresennol',
    presentHint: 'Caiff oedrannau a digwyddiadau newydd eu cyfrif ohoni. Gadewch hi’n wag ar gyfer heddiw.',
  },
});
