import { type houses, people } from '../../db/tables.ts';
import { builder } from '../builder.ts';
import { FieldError } from '../field-error.ts';
import { getHouse, House } from '../house.ts';
import { PersonEdge } from '../person.ts';

interface Result {
  house: typeof houses.$inferSelect;
  edge?: { cursor: string; node: typeof people.$inferSelect };
  errors: { field: string; message: string }[];
}

builder.relayMutationField(
  'addPerson',
  {
    inputFields: (t) => ({
      houseId: t.globalID({ for: House, required: true }),
      name: t.string({ required: true }),
    }),
  },
  {
    resolve: (_, { input }, { db, pubSub }): Result => {
      const house = getHouse(db, Number(input.houseId.id));
      const name = input.name.trim();
      if (!name) return { house, errors: [{ field: 'name', message: 'A person needs a name.' }] };

      const person = db.insert(people).values({ name, houseId: house.id }).returning().get();
      pubSub.publish('houseChanged', house.id);
      return { house, edge: { cursor: String(person.id), node: person }, errors: [] };
    },
  },
  {
    outputFields: (t) => ({
      personEdge: t.expose('edge', { type: PersonEdge, nullable: true }),
      house: t.expose('house', { type: House }),
      errors: t.expose('errors', { type: [FieldError] }),
    }),
  },
);
