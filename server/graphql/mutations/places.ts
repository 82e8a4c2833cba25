import { HOUSE } from '../../village/entities/house.ts';
import { STREET } from '../../village/entities/street.ts';
import { houseEdge, housesOn } from '../../village/houses.ts';
import { addHouse, removeHouse, updateHouse } from '../../village/mutations/houses.ts';
import { addStreet, removeStreet, updateStreet } from '../../village/mutations/streets.ts';
import { ALL_ROWS } from '../../village/queries/page.ts';
import { streetEdge } from '../../village/streets.ts';
import { addInputs, updateInputs } from '../fields.ts';
import { HouseType, houseConnection, StreetType, streetConnection } from '../types.ts';
import { defineMutation } from './define-mutation.ts';

const removedId = {
  type: 'ID',
  description: 'The id that it had, for a client to drop from its store.',
} as const;
const DOOR_NAME = 'What the door says, if it is more than a number: "12a", "Tŷ Gwyn".';

defineMutation('addStreet', {
  description: 'Adds a street.',
  input: (t) => addInputs(t, STREET),
  resolve: (context, input) => addStreet(context, input),
  payload: { street: { type: StreetType, description: 'The new street.' } },
  derived: (t) => ({
    streetEdge: t.field({
      type: streetConnection.edge,
      nullable: true,
      description: 'The new street, as an edge of `allStreets`.',
      resolve: ({ street }) => street && streetEdge(street),
    }),
  }),
});

defineMutation('updateStreet', {
  description: 'Renames a street, and so every address on it.',
  input: (t) => ({
    street: t.id({ required: true, description: 'Which street.' }),
    ...updateInputs(t, STREET),
  }),
  resolve: (context, input) => updateStreet(context, input),
  payload: { street: { type: StreetType, description: 'The street, as it is now.' } },
  derived: (t) => ({
    houses: t.field({
      type: [HouseType],
      nullable: true,
      description: 'All its houses, whose addresses have changed with it.',
      resolve: ({ street }) => street && housesOn(street, ALL_ROWS).nodes,
    }),
  }),
});

defineMutation('removeStreet', {
  description: 'Removes a street that has no houses.',
  input: (t) => ({ street: t.id({ required: true, description: 'Which street.' }) }),
  resolve: (context, input) => removeStreet(context, input),
  payload: { removedId },
});

defineMutation('addHouse', {
  description: 'Builds a house, at an address that is free. It needs a number, a name or both.',
  input: (t) => ({
    ...addInputs(t, HOUSE),
    number: t.int({ description: 'Its number, which also gives its place along the street.' }),
    name: t.string({ description: DOOR_NAME }),
  }),
  resolve: (context, input) => addHouse(context, input),
  payload: { house: { type: HouseType, description: 'The new house.' } },
  derived: (t) => ({
    houseEdge: t.field({
      type: houseConnection.edge,
      nullable: true,
      description: 'The new house, as an edge of its street’s `houses`.',
      resolve: ({ house }) => house && houseEdge(house),
    }),
  }),
});

defineMutation('updateHouse', {
  description:
    'Changes a house’s address. A field left out stays as it is; null clears the number or the name.',
  input: (t) => ({
    house: t.id({ required: true, description: 'Which house.' }),
    ...updateInputs(t, HOUSE),
    number: t.int({ description: 'Its number.' }),
    name: t.string({ description: DOOR_NAME }),
  }),
  resolve: (context, input) => updateHouse(context, input),
  payload: {
    house: { type: HouseType, description: 'The house, as it is now.' },
    formerStreet: {
      type: StreetType,
      description: 'The street that it stood on before, which may be the same.',
    },
  },
});

defineMutation('removeHouse', {
  description: 'Removes a house that has no residents.',
  input: (t) => ({ house: t.id({ required: true, description: 'Which house.' }) }),
  resolve: (context, input) => removeHouse(context, input),
  payload: { removedId, street: { type: StreetType, description: 'The street that it stood on.' } },
});
