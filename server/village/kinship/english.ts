import { each, either, forAnyone, MOST_GREATS, type Vocabulary } from './vocabulary.ts';

const ORDINALS = [
  'first',
  'second',
  'third',
  'fourth',
  'fifth',
  'sixth',
  'seventh',
  'eighth',
  'ninth',
  'tenth',
];
const TIMES = ['once', 'twice', 'three times', 'four times', 'five times', 'six times', 'seven times'];
const SUFFIXES: Partial<Record<Intl.LDMLPluralRule, string>> = { one: 'st', two: 'nd', few: 'rd' };
const ordinalRules = new Intl.PluralRules('en', { type: 'ordinal' });

const nth = (n: number) => `${n}${SUFFIXES[ordinalRules.select(n)] ?? 'th'}`;
const great = (greats: number, word: string) =>
  greats > MOST_GREATS ? `${nth(greats)} great-${word}` : 'great-'.repeat(greats) + word;

export const english: Vocabulary = {
  self: forAnyone('self'),
  parent: ['mother', 'father', 'parent'],
  child: ['daughter', 'son', 'child'],
  sibling: ['sister', 'brother', 'sibling'],
  halfSibling: ['half-sister', 'half-brother', 'half-sibling'],
  spouse: {
    married: ['wife', 'husband', 'spouse'],
    divorced: ['former wife', 'former husband', 'former spouse'],
    late: ['late wife', 'late husband', 'late spouse'],
  },
  grandparent: (greats) => each(english.parent, (word) => great(greats, `grand${word}`)),
  grandchild: (greats) => each(english.child, (word) => great(greats, `grand${word}`)),
  aunt: (greats) => either(great(greats, 'aunt'), great(greats, 'uncle'), 'or'),
  niece: (greats) => either(great(greats, 'niece'), great(greats, 'nephew'), 'or'),
  cousin(degree, removed) {
    const cousin = `${ORDINALS[degree - 1] ?? nth(degree)} cousin`;
    return forAnyone(removed ? `${cousin} ${TIMES[removed - 1] ?? `${removed} times`} removed` : cousin);
  },
  step: (word) => each(word, (text) => (text.startsWith('grand') ? `step-${text}` : `step${text}`)),
  inLaw: (word) => each(word, (text) => `${text}-in-law`),
  byMarriage: (word) => each(word, (text) => `${text} by marriage`),
  relatedByMarriage: forAnyone('related by marriage'),
};
