import { haveChild } from '../../village/mutations/have-child.ts';
import { marry } from '../../village/mutations/marry.ts';
import { move } from '../../village/mutations/move.ts';
import { builder } from './builder.ts';

const MoveInput = builder.inputType('MoveInput', {
  description: 'What `move` needs.',
  fields: (t) => ({
    person: t.id({ required: true, description: 'Who is moving.' }),
    residence: t.id({ required: true, description: 'The house that they move to.' }),
  }),
});

const MarryInput = builder.inputType('MarryInput', {
  description: 'What `marry` needs.',
  fields: (t) => ({
    person: t.id({ required: true, description: 'One of the couple.' }),
    spouse: t.id({ required: true, description: 'The other, who moves in with them.' }),
  }),
});

const HaveChildInput = builder.inputType('HaveChildInput', {
  description: 'What `haveChild` needs.',
  fields: (t) => ({
    parent: t.id({ required: true, description: 'The parent whose family name and house the child takes.' }),
    name: t.string({ required: true, description: 'The child’s given name.' }),
  }),
});

builder.mutationType({
  description:
    'The ways to change the village. A refused change is an error that says why, and changes nothing.',
  fields: (t) => ({
    move: t.field({
      type: 'Person',
      nullable: true,
      description: 'Moves a person to another house, and returns them.',
      args: { input: t.arg({ type: MoveInput, required: true, description: 'Who moves, and where.' }) },
      resolve: (_, { input }, context) => move(context, input).person,
    }),
    marry: t.field({
      type: 'Person',
      nullable: true,
      description: 'Marries two living, unmarried adults who are not close kin, and returns `person`.',
      args: { input: t.arg({ type: MarryInput, required: true, description: 'The couple.' }) },
      resolve: (_, { input }, context) => marry(context, input).person,
    }),
    haveChild: t.field({
      type: 'Person',
      nullable: true,
      description: 'Gives a living adult, and their spouse if they have one, a child. Returns the child.',
      args: {
        input: t.arg({ type: HaveChildInput, required: true, description: 'Whose child, and its name.' }),
      },
      resolve: (_, { input }, context) => haveChild(context, input).child,
    }),
  }),
});
