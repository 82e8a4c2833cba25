import { defineWords } from '../language/language.ts';

export const words = defineWords({
  en: {
    tree: 'Family tree',
    treeOf: (name: string) => `Family tree of ${name}`,
    ancestors: 'Generations up',
    descendants: 'Generations down',
    save: 'Save as SVG',
    truncated: 'This family is too large to draw whole, so the farthest relatives are left out.',
    born: (year: number) => `b. ${year}`,
    childOf: (parents: string[]) => `child of ${parents.join(' and ')}`,
    married: 'married',
    divorced: 'divorced',
    unmarried: 'not married',
    hint: 'Choose anyone to see their own tree. An arrow marks those with more ancestors.',
  },
  cy: {
    tree: 'Coeden deulu',
    treeOf: (name) => `Coeden deulu ${name}`,
    ancestors: 'Cenedlaethau i fyny',
    descendants: 'Cenedlaethau i lawr',
    save: 'Cadw fel SVG',
    truncated: 'Mae’r teulu’n rhy fawr i’w ddangos i gyd, felly mae’r perthnasau pellaf wedi’u hepgor.',
    born: (year) => `g. ${year}`,
    childOf: (parents) => `rhieni: ${parents.join(', ')}`,
    married: 'priod',
    divorced: 'wedi ysgaru',
    unmarried: 'heb briodi',
    hint: 'Dewiswch unrhyw un i weld eu coeden nhw. Mae saeth yn dangos bod rhagor o hynafiaid.',
  },
});
