import { eq } from 'drizzle-orm';
import { GraphQLError } from 'graphql';
import type { Database } from '../db/open.ts';
import { people } from '../db/tables.ts';
import { builder } from './builder.ts';
import { getHouse, House } from './house.ts';

export const Person = builder.objectRef<typeof people.$inferSelect>('Person');

// The edge has a name of its own, because both a connection and a mutation's payload use it.
export const PersonEdge = builder.edgeObject({ type: Person, name: 'PersonEdge' });

export function getPerson(db: Database, id: number) {
  const person = db.select().from(people).where(eq(people.id, id)).get();
  if (!person) throw new GraphQLError('There is no such person.');
  return person;
}

builder.node(Person, {
  id: { resolve: (person) => person.id },
  loadOne: (id, { db }) => getPerson(db, Number(id)),
  fields: (t) => ({
    name: t.exposeString('name'),
    house: t.field({ type: House, resolve: (person, _, { db }) => getHouse(db, person.houseId) }),
  }),
});
