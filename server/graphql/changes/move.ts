import { move } from '../../village/life/move.ts';
import { HouseType, PersonType } from '../types.ts';
import { changeField } from './change-field.ts';

changeField('move', {
  description: 'Moves a living person, or their whole household, to another house.',
  input: (t) => ({
    person: t.id({ required: true, description: 'Who is moving.' }),
    residence: t.id({ required: true, description: 'The house that they move to.' }),
    household: t.boolean({ defaultValue: false, description: 'Everyone who lives with them goes too.' }),
  }),
  make: (visit, input) => move(visit, input),
  payload: {
    person: { type: PersonType, description: 'The person, in their new home.' },
    from: { type: HouseType, description: 'The house that they left, if they had one.' },
    to: { type: HouseType, description: 'The house that they came to.' },
  },
});
