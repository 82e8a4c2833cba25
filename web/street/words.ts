import { count } from '../language/count.ts';
import { defineWords } from '../language/language.ts';

export const words = defineWords({
  en: {
    streets: 'Streets',
    streetCount: (number: number) => count(number, 'street', 'streets'),
    houseCount: (number: number) => count(number, 'house', 'houses'),
    residentCount: (number: number) => count(number, 'resident', 'residents'),
    emptyCount: (number: number) => count(number, 'empty'),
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
    emptyCount: (number) => count(number, 'yn wag'),
    noStreets: 'Dim ond caeau a defaid, hyd yma. Does dim strydoedd eto.',
    noHouses: 'Does dim byd wedi’i godi yma eto.',
    addStreet: 'Ychwanegu stryd',
    addHouse: 'Codi tŷ',
    rename: 'Ailenwi',
    remove: 'Dileu',
  },
});
