import { count } from '../../shared/language/count.ts';
import { defineMessages } from '../../shared/language/language.ts';

export const useMessages = defineMessages({
  en: {
    search: 'Search',
    label: 'Search the village',
    hint: 'A person, a house or a street',
    results: 'Results',
    resultCount: (number: number) => count(number, 'result', 'results'),
    seeAll: 'See all results',
    prompt: 'Type any part of a name or an address.',
    looking: 'Looking…',
    nothing: 'Nothing in the village matches that.',
    failed: 'The server did not answer. Type to try again.',
    close: 'Close',
  },
  cy: {
    search: 'Chwilio',
    label: 'Chwilio’r pentref',
    hint: 'Person, tŷ neu stryd',
    results: 'Canlyniadau',
    resultCount: (number) => count(number, 'canlyniad'),
    seeAll: 'Gweld pob canlyniad',
    prompt: 'Teipiwch unrhyw ran o enw neu gyfeiriad.',
    looking: 'Yn chwilio…',
    nothing: 'Does dim byd yn y pentref yn cyfateb.',
    failed: 'Atebodd y gweinydd ddim. Teipiwch i roi cynnig arall.',
    close: 'Cau',
  },
});
