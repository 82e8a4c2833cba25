import { addHouse, removeHouse, updateHouse } from '../../village/life/house-works.ts';
import { addStreet, removeStreet, updateStreet } from '../../village/life/street-works.ts';
import { HouseType, StreetType } from '../types.ts';
import { changeField } from './change-field.ts';

const removedId = {
  type: 'ID',
  description: 'The id that it had, for a client to drop from its store.',
} as const;
const DOOR_NAME = 'What the door says, if it is more than a number: "12a", "Tŷ Gwyn".';

changeField('addStreet', {
  description: 'Lays out a new street.',
  input: (t) => ({ name: t.string({ required: true, description: 'A name that no other street has.' }) }),
  make: (visit, input) => addStreet(visit, input),
  payload: { street: { type: StreetType, description: 'The new street.' } },
});

changeField('updateStreet', {
  description: 'Renames a street, and so every address on it.',
  input: (t) => ({
    street: t.id({ required: true, description: 'Which street.' }),
    name: t.string({ description: 'A name that no other street has.' }),
  }),
  make: (visit, input) => updateStreet(visit, input),
  payload: { street: { type: StreetType, description: 'The street, as it is now.' } },
});

changeField('removeStreet', {
  description: 'Removes a street that has no houses.',
  input: (t) => ({ street: t.id({ required: true, description: 'Which street.' }) }),
  make: (visit, input) => removeStreet(visit, input),
  payload: { removedId },
});

changeField('addHouse', {
  description: 'Builds a house, at an address that is free. It needs a number, a name or both.',
  input: (t) => ({
    street: t.id({ required: true, description: 'The street that it stands on.' }),
    number: t.int({ description: 'Its number, which also gives its place along the street.' }),
    name: t.string({ description: DOOR_NAME }),
  }),
  make: (visit, input) => addHouse(visit, input),
  payload: { house: { type: HouseType, description: 'The new house.' } },
});

changeField('updateHouse', {
  description:
    'Changes a house’s address. A field left out stays as it is; null clears the number or the name.',
  input: (t) => ({
    house: t.id({ required: true, description: 'Which house.' }),
    street: t.id({ description: 'The street that it stands on.' }),
    number: t.int({ description: 'Its number.' }),
    name: t.string({ description: DOOR_NAME }),
  }),
  make: (visit, input) => updateHouse(visit, input),
  payload: { house: { type: HouseType, description: 'The house, as it is now.' } },
});

changeField('removeHouse', {
  description: 'Pulls down a house that has no residents.',
  input: (t) => ({ house: t.id({ required: true, description: 'Which house.' }) }),
  make: (visit, input) => removeHouse(visit, input),
  payload: { removedId, street: { type: StreetType, description: 'The street that it stood on.' } },
});
