import { PERSON } from '../../village/entities/person.ts';
import { addPerson, removePerson, updatePerson } from '../../village/mutations/people.ts';
import { personEdge } from '../../village/people.ts';
import { addInputs, updateInputs } from '../fields.ts';
import { HouseType, PersonType, personConnection } from '../types.ts';
import { defineMutation } from './define-mutation.ts';

defineMutation('addPerson', {
  description:
    'Adds a newcomer, with no relatives yet. With a `deathDate`, they have died, and `residence` is their last home.',
  input: (t) => ({
    name: t.string({ required: true, description: 'Their given name.' }),
    family: t.string({ required: true, description: 'Their family name; empty if they have none.' }),
    residence: t.id({ description: 'The house that they live in.' }),
    ...addInputs(t, PERSON),
    isPrivate: t.boolean({ description: 'Hide them from everyone but the clerk, from the start.' }),
  }),
  resolve: (context, input) => addPerson(context, input),
  payload: { person: { type: PersonType, description: 'The newcomer.' } },
  derived: (t) => ({
    personEdge: t.field({
      type: personConnection.edge,
      nullable: true,
      description: 'The newcomer, as an edge of a list of people in its default order.',
      resolve: ({ person }) => person && personEdge(person),
    }),
  }),
});

defineMutation('updatePerson', {
  description:
    'Corrects a person’s record. A field left out stays as it is; null clears one that may be unknown. A date sets its year, and a new `birthYear` alone replaces the date. A `deathDate` for someone living records their death.',
  input: (t) => ({
    person: t.id({ required: true, description: 'Whose record.' }),
    name: t.string({ description: 'Their given name.' }),
    family: t.string({ description: 'Their family name; empty or null if they have none.' }),
    ...updateInputs(t, PERSON),
    parents: t.idList({
      description:
        'All their parents. Nobody may become their own ancestor, no couple may become close kin, and a parent must be born before their child.',
    }),
    isPrivate: t.boolean({ description: 'Whether to hide them from everyone but the clerk.' }),
  }),
  resolve: (context, input) => updatePerson(context, input),
  payload: { person: { type: PersonType, description: 'The person, as now recorded.' } },
});

defineMutation('removePerson', {
  description:
    'Takes someone out of the village altogether, with their marriages and family links. For a death, use `recordDeath`.',
  input: (t) => ({ person: t.id({ required: true, description: 'Whom to remove.' }) }),
  resolve: (context, input) => removePerson(context, input),
  payload: {
    removedId: { type: 'ID', description: 'The id that they had, for a client to drop from its store.' },
    residence: { type: HouseType, description: 'The house that they lived in, or last lived in.' },
  },
});
