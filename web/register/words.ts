import { defineWords } from '../language/language.ts';

export const words = defineWords({
  en: {
    add: 'Add',
    save: 'Save',
    remove: 'Remove',
    addTitle: 'A newcomer',
    editTitle: (name: string) => `The record of ${name}`,
    name: 'Given name',
    family: 'Family name',
    birthYear: 'Year of birth (optional)',
    home: 'Home (optional)',
    isPrivate: 'Private: hidden from everyone but the clerk',
    parents: 'Parents',
    addParent: 'Add a parent',
    removeParent: (name: string) => `Remove ${name} as a parent`,
    removeTitle: (name: string) => `Remove ${name}?`,
    removeHint:
      'This is for someone entered by mistake. It takes them out of the village and its family trees, with their marriages. For a death, record the death instead.',
  },
  cy: {
    add: 'Ychwanegu',
    save: 'Cadw',
    remove: 'Dileu',
    addTitle: 'Newydd-ddyfodiad',
    editTitle: (name) => `Cofnod ${name}`,
    name: 'Enw cyntaf',
    family: 'Cyfenw',
    birthYear: 'Blwyddyn geni (dewisol)',
    home: 'Cartref (dewisol)',
    isPrivate: 'Preifat: wedi’i guddio rhag pawb ond y clerc',
    parents: 'Rhieni',
    addParent: 'Ychwanegu rhiant',
    removeParent: (name) => `Tynnu ${name} o’r rhieni`,
    removeTitle: (name) => `Dileu ${name}?`,
    removeHint:
      'Mae hyn ar gyfer rhywun a gofnodwyd ar gam. Mae’n eu tynnu o’r pentref a’i goed teulu, gyda’u priodasau. Os buon nhw farw, cofnodwch y farwolaeth yn lle hynny.',
  },
});
