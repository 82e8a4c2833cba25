import { defineMessages } from '../../shared/language/language.ts';

export const useMessages = defineMessages({
  en: {
    title: 'How are they related?',
    lead: 'Choose two people, and follow the line between them.',
    prompt: 'Any two will do, living or dead. The line may run through blood or marriage.',
    from: 'First person',
    to: 'Second person',
    swap: 'Swap them',
    question: (from: string, to: string) => `What ${to} is to ${from}`,
    unrelated: (from: string, to: string) => `Nothing on record links ${from} and ${to}.`,
    failed: 'The server could not work out how these two are related.',
    same: 'That is one and the same person.',
    path: 'The path between them',
    steps: {
      parent: { female: 'whose mother is', male: 'whose father is', other: 'whose parent is' },
      child: { female: 'whose daughter is', male: 'whose son is', other: 'whose child is' },
    },
    married: 'who married',
  },
  cy: {
    title: 'Sut maen nhw’n perthyn?',
    lead: 'Dewiswch ddau berson, a dilynwch y llinell rhyngddyn nhw.',
    prompt: 'Gwnaiff unrhyw ddau y tro, yn fyw neu’n farw. Gall y llinell redeg drwy waed neu briodas.',
    from: 'Person cyntaf',
    to: 'Ail berson',
    swap: 'Eu cyfnewid',
    question: (from, to) => `Beth yw ${to} i ${from}`,
    unrelated: (from, to) => `Does dim cofnod yn cysylltu ${from} â ${to}.`,
    failed: 'Doedd y gweinydd ddim yn gallu gweithio allan sut mae’r ddau yma’n perthyn.',
    same: 'Yr un person yw’r ddau.',
    path: 'Y llwybr rhyngddyn nhw',
    steps: {
      parent: { female: 'a’u mam yw', male: 'a’u tad yw', other: 'a’u rhiant yw' },
      child: { female: 'a’u merch yw', male: 'a’u mab yw', other: 'a’u plentyn yw' },
    },
    married: 'a briododd',
  },
});
