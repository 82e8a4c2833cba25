import { undo } from '../../village/life/undo.ts';
import { EventType, PersonType } from '../types.ts';
import { changeField } from './change-field.ts';

changeField('undo', {
  description: 'Takes back one event exactly. Refused, with the reason, if a later event depends on it.',
  input: (t) => ({ event: t.id({ required: true, description: 'The event to take back.' }) }),
  make: (visit, input) => undo(visit, input),
  payload: {
    undone: { type: EventType, description: 'The event that was taken back.' },
    people: { type: [PersonType], description: 'Those whom it was about, as they are now.' },
  },
});
