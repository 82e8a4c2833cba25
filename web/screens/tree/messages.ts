import { defineMessages } from '../../shared/language/language.ts';
import { yearIn, yearsIn } from '../../shared/language/year.ts';

export const messages = defineMessages({
  en: {
    tree: 'Family tree',
    treeOf: (name: string) => `Family tree of ${name}`,
    ancestors: 'Generations up',
    descendants: 'Generations down',
    save: 'Save as SVG',
    truncated: 'This family is too large to draw whole, so the farthest relatives are left out.',
    alone: 'No parent, spouse or child is recorded, so there is no more to draw.',
    years: (from?: number | null, to?: number | null) => yearsIn('en', from, to),
    born: (year: number) => `b. ${yearIn('en', year)}`,
    died: (year: number) => `d. ${yearIn('en', year)}`,
    childOf: (parents: string[]) => `child of ${parents.join(' and ')}`,
    married: 'married',
    divorced: 'divorced',
    unmarried: 'not married',
    hint: 'Choose anyone to see their own tree. Arrows mark those with more parents or children.',
  },
  cy: {
    tree: 'Coeden deulu',
    treeOf: (name) => `Coeden deulu ${name}`,
    ancestors: 'Cenedlaethau i fyny',
    descendants: 'Cenedlaethau i lawr',
    save: 'Cadw fel SVG',
    truncated: 'Mae’r teulu’n rhy fawr i’w ddangos i gyd, felly mae’r perthnasau pellaf wedi’u hepgor.',
    alone: 'Does dim rhiant, priod na phlentyn wedi’i gofnodi, felly does dim rhagor i’w ddangos.',
    years: (from, to) => yearsIn('cy', from, to),
    born: (year) => `g. ${yearIn('cy', year)}`,
    died: (year) => `m. ${yearIn('cy', year)}`,
    childOf: (parents) => `rhieni: ${parents.join(', ')}`,
    married: 'priod',
    divorced: 'wedi ysgaru',
    unmarried: 'heb briodi',
    hint: 'Dewiswch unrhyw un i weld eu coeden nhw. Mae saethau’n dangos bod rhagor o rieni neu blant.',
  },
});
