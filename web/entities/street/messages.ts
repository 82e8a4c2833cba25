import { count } from '../../shared/language/count.ts';
import { defineMessages } from '../../shared/language/language.ts';

export const useMessages = defineMessages({
  en: {
    houseCount: (number: number) => count(number, 'house', 'houses'),
    emptyCount: (number: number) => count(number, 'empty'),
    streetHint: 'Type a street’s name',
    add: 'Add',
    remove: 'Remove',
    addStreetTitle: 'A new street',
    streetName: 'Street name',
    renameTitle: (name: string) => `Rename ${name}`,
    renameHint: 'Every address on the street changes with it.',
    removeTitle: (name: string) => `Remove ${name}?`,
    removeStreetHint: 'A street can be removed only when it has no houses.',
  },
  cy: {
    houseCount: (number) => count(number, 'tŷ'),
    emptyCount: (number) => count(number, 'yn wag'),
    streetHint: 'Teipiwch enw stryd',
    add: 'Ychwanegu',
    remove: 'Dileu',
    addStreetTitle: 'Stryd newydd',
    streetName: 'Enw’r stryd',
    renameTitle: (name) => `Ailenwi ${name}`,
    renameHint: 'Mae pob cyfeiriad ar y stryd yn newid hefyd.',
    removeTitle: (name) => `Dileu ${name}?`,
    removeStreetHint: 'Dim ond stryd heb dai y gellir ei dileu.',
  },
});
