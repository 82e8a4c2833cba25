import { undo } from '../../village/mutations/undo.ts';
import { EventType, PersonType } from '../types.ts';
import { defineMutation } from './define-mutation.ts';

defineMutation('undo', {
  description: 'Reverses one event exactly. Refused, with the reason, if a later event depends on it.',
  input: (t) => ({ event: t.id({ required: true, description: 'The event to undo.' }) }),
  resolve: (context, input) => undo(context, input),
  payload: {
    undone: { type: EventType, description: 'The event that was undone.' },
    people: { type: [PersonType], description: 'The people that it was about, as they are now.' },
  },
});
