import { eq } from 'drizzle-orm';
import { people } from '../../db/tables.ts';
import { builder } from '../builder.ts';
import { getHouse, House } from '../house.ts';
import { getPerson, Person } from '../person.ts';

builder.relayMutationField(
  'movePerson',
  {
    inputFields: (t) => ({
      personId: t.globalID({ for: Person, required: true }),
      houseId: t.globalID({ for: House, required: true }),
    }),
  },
  {
    resolve: (_, { input }, { db, pubSub }) => {
      const { id, houseId } = getPerson(db, Number(input.personId.id));
      const [from, to] = [getHouse(db, houseId), getHouse(db, Number(input.houseId.id))];
      db.update(people).set({ houseId: to.id }).where(eq(people.id, id)).run();
      for (const house of [from, to]) pubSub.publish('houseChanged', house.id);
      return { person: getPerson(db, id), from, to };
    },
  },
  {
    outputFields: (t) => ({
      person: t.expose('person', { type: Person }),
      from: t.expose('from', { type: House }),
      to: t.expose('to', { type: House }),
    }),
  },
);
