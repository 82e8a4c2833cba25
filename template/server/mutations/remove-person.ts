import { eq } from 'drizzle-orm';
import { people } from '../../db/tables.ts';
import { builder } from '../builder.ts';
import { getHouse, House } from '../house.ts';
import { getPerson, Person } from '../person.ts';

builder.relayMutationField(
  'removePerson',
  { inputFields: (t) => ({ personId: t.globalID({ for: Person, required: true }) }) },
  {
    resolve: (_, { input }, { db, pubSub }) => {
      const person = getPerson(db, Number(input.personId.id));
      db.delete(people).where(eq(people.id, person.id)).run();
      pubSub.publish('houseChanged', person.houseId);
      return person;
    },
  },
  {
    outputFields: (t) => ({
      removedId: t.globalID({ resolve: (person) => ({ type: 'Person', id: person.id }) }),
      house: t.field({ type: House, resolve: (person, _, { db }) => getHouse(db, person.houseId) }),
    }),
  },
);
