import { count } from '../../shared/language/count.ts';
import { defineMessages } from '../../shared/language/language.ts';

export const useMessages = defineMessages({
  en: {
    streets: 'Streets',
    streetCount: (number: number) => count(number, 'street', 'streets'),
    houseCount: (number: number) => count(number, 'house', 'houses'),
    residentCount: (number: number) => count(number, 'resident', 'residents'),
    noStreets: 'Only fields and sheep, so far. There are no streets yet.',
    noHouses: 'Nothing has been built here yet.',
    addStreet: 'Add a street',
    addHouse: 'Build a house',
    rename: 'Rename',
    remove: 'Remove',
  },
  cy: {
    streets: 'Strydoedd',
    streetCount: (number) => count(number, 'stryd'),
    houseCount: (number) => count(number, 'tŷ'),
    residentCount: (number) => count(number, 'preswylydd'),
    noStreets: 'Dim ond caeau a defaid, hyd yma. Does dim strydoedd eto.',
    noHouses: 'Does dim byd wedi’i godi yma eto.',
    addStreet: 'Ychwanegu stryd',
    addHouse: 'Codi tŷ',
    rename: 'Ailenwi',
    remove: 'Dileu',
  },
});
