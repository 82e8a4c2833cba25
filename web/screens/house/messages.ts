import { count } from '../../shared/language/count.ts';
import { defineMessages } from '../../shared/language/language.ts';

export const messages = defineMessages({
  en: {
    streets: 'Streets',
    headcount: (number: number) => (number === 0 ? 'Stands empty' : count(number, 'resident', 'residents')),
    residents: 'Who lives here',
    nobody: 'The shutters are closed. Nobody lives here.',
    pastResidents: 'Remembered here',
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
    pastResidents: 'Er cof',
    moveIn: 'Symud rhywun i mewn',
    moveOut: 'Symud yr aelwyd',
    addPerson: 'Ychwanegu newydd-ddyfodiad',
    edit: 'Newid y cyfeiriad',
    remove: 'Dileu',
  },
});
