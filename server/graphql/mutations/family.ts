import { recordDeath } from '../../village/mutations/death.ts';
import { divorce } from '../../village/mutations/end-marriage.ts';
import { haveChild } from '../../village/mutations/have-child.ts';
import { marry } from '../../village/mutations/marry.ts';
import { personEdge } from '../../village/people.ts';
import { SexType } from '../enums.ts';
import { HouseType, PersonType, personConnection } from '../types.ts';
import { defineMutation } from './define-mutation.ts';

defineMutation('marry', {
  description:
    'Marries two living, unmarried people. Neither may be known to be under 18, and they may not be ancestor and descendant, siblings, or aunt or uncle and niece or nephew.',
  input: (t) => ({
    person: t.id({ required: true, description: 'One of the couple.' }),
    spouse: t.id({ required: true, description: 'The other.' }),
    moveIn: t.boolean({
      defaultValue: true,
      description: '`spouse` moves into the house of `person`, if they have one.',
    }),
    takeFamilyName: t.boolean({
      defaultValue: false,
      description: '`spouse` takes the family name of `person`, if they have one, and their order of names.',
    }),
  }),
  resolve: (context, input) => marry(context, input),
  payload: {
    person: { type: PersonType, description: 'One of the newly-weds.' },
    spouse: { type: PersonType, description: 'The other.' },
    formerResidence: { type: HouseType, description: 'Where `spouse` lived before, and may still live.' },
  },
});

defineMutation('haveChild', {
  description:
    'Records a birth. The child takes the family name, the order of names and the house of `parent`. Each parent must be living, and not known to be under 18, and the two may not be close kin.',
  input: (t) => ({
    parent: t.id({ required: true, description: 'The parent whose name and house the child takes.' }),
    name: t.string({ required: true, description: 'The child’s given name.' }),
    otherParent: t.id({ description: 'Left out, the parent’s spouse. Null, nobody.' }),
    sex: t.field({ type: SexType, description: 'The child’s sex, if you wish to record it.' }),
    birthDate: t.string({ description: 'In ISO 8601, as far as it is known. Left out, this year.' }),
    birthplace: t.string({ description: 'Where the child was born.' }),
  }),
  resolve: (context, input) => haveChild(context, input),
  payload: { child: { type: PersonType, description: 'The new villager.' } },
  derived: (t) => ({
    childEdge: t.field({
      type: personConnection.edge,
      nullable: true,
      description: 'The child, as an edge of a list of people in its default order.',
      resolve: ({ child }) => child && personEdge(child),
    }),
  }),
});

defineMutation('divorce', {
  description: 'Ends a person’s marriage. Nobody moves or changes their name.',
  input: (t) => ({ person: t.id({ required: true, description: 'Either of the couple.' }) }),
  resolve: (context, input) => divorce(context, input),
  payload: {
    person: { type: PersonType, description: 'The person, now unmarried.' },
    formerSpouse: { type: PersonType, description: 'Whom they were married to.' },
  },
});

defineMutation('recordDeath', {
  description: 'Ends a person’s marriage and residence. They stay in the family tree.',
  input: (t) => ({
    person: t.id({ required: true, description: 'Who has died.' }),
    year: t.int({ description: 'Left out, this year. Null, a year that is not known.' }),
    date: t.string({ description: 'In place of `year`: the date in ISO 8601, as far as it is known.' }),
  }),
  resolve: (context, input) => recordDeath(context, input),
  payload: { person: { type: PersonType, description: 'The person who died.' } },
});
