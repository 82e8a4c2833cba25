import { count } from '../../shared/language/count.ts';
import { defineMessages } from '../../shared/language/language.ts';
import { yearIn } from '../../shared/language/year.ts';

export const useMessages = defineMessages({
  en: {
    streets: 'Streets',
    headcount: (number: number) => (number === 0 ? 'Stands empty' : count(number, 'resident', 'residents')),
    residents: 'Who lives here',
    nobody: 'The shutters are closed. Nobody lives here.',
    residentsIn: (year: number) => `Who lived here in ${yearIn('en', year)}`,
    headcountIn: (number: number, year: number) =>
      `${count(number, 'resident', 'residents')} in ${yearIn('en', year)}`,
    nobodyThen: 'Nobody is recorded here in that year.',
    presumed: 'presumed, as family',
    allResidents: 'Who has lived here',
    moveIn: 'Move someone in',
    moveOut: 'Move the household',
    addPerson: 'Add a newcomer',
    edit: 'Change the address',
    remove: 'Remove',
  },
  cy: {
    streets: 'Strydoedd',
    headcount: (number) => (number === 0 ? 'Yn wag' : count(number, 'preswylydd')),
    residents: 'Pwy sy’n byw yma',
    nobody: 'Mae’r caeadau ar gau. Does neb yn byw yma.',
    residentsIn: (year) => `Pwy oedd yn byw yma yn ${yearIn('cy', year)}`,
    headcountIn: (number, year) => `${count(number, 'preswylydd')} yn ${yearIn('cy', year)}`,
    nobodyThen: 'Does neb wedi’i gofnodi yma yn y flwyddyn honno.',
    presumed: 'tybiedig, fel teulu',
    allResidents: 'Pwy sydd wedi byw yma',
    moveIn: 'Symud rhywun i mewn',
    moveOut: 'Symud yr aelwyd',
    addPerson: 'Ychwanegu newydd-ddyfodiad',
    edit: 'Newid y cyfeiriad',
    remove: 'Dileu',
  },
});
