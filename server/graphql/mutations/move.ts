import { move } from '../../village/mutations/move.ts';
import { HouseType, PersonType } from '../types.ts';
import { defineMutation } from './define-mutation.ts';

defineMutation('move', {
  description: 'Moves a living person, or their whole household, to another house.',
  input: (t) => ({
    person: t.id({ required: true, description: 'Who is moving.' }),
    residence: t.id({ required: true, description: 'The house that they move to.' }),
    household: t.boolean({ defaultValue: false, description: 'Everyone who lives with them goes too.' }),
  }),
  resolve: (context, input) => move(context, input),
  payload: {
    person: { type: PersonType, description: 'The person, in their new home.' },
    movers: { type: [PersonType], description: 'Everyone who moved: the person, or their whole household.' },
    from: { type: HouseType, description: 'The house that they left, if they had one.' },
    to: { type: HouseType, description: 'The house that they came to.' },
  },
});
