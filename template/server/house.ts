import { type ResolveCursorConnectionArgs, resolveCursorConnection } from '@pothos/plugin-relay';
import { and, desc, eq, gt, lt, ne } from 'drizzle-orm';
import { GraphQLError } from 'graphql';
import type { Database } from '../db/open.ts';
import { houses, people } from '../db/tables.ts';
import { builder } from './builder.ts';
import { Person, PersonEdge } from './person.ts';

export const House = builder.objectRef<typeof houses.$inferSelect>('House');

export function getHouse(db: Database, id: number) {
  const house = db.select().from(houses).where(eq(houses.id, id)).get();
  if (!house) throw new GraphQLError('There is no such house.');
  return house;
}

// A node has a global id, and `Query.node` can fetch it again by that id.
builder.node(House, {
  id: { resolve: (house) => house.id },
  loadOne: (id, { db }) => getHouse(db, Number(id)),
  fields: (t) => ({
    name: t.exposeString('name'),
    residentCount: t.int({ resolve: (house, _, { db }) => db.$count(people, eq(people.houseId, house.id)) }),
    neighbours: t.field({
      type: [House],
      resolve: (house, _, { db }) => db.select().from(houses).where(ne(houses.id, house.id)).all(),
    }),
  }),
});

builder.objectField(House, 'residents', (t) =>
  t.connection(
    {
      type: Person,
      description: 'The people who live here, a page at a time. A cursor is the id of a row.',
      resolve: (house, args, { db }) =>
        resolveCursorConnection(
          { args, toCursor: (person) => String(person.id) },
          ({ after, before, limit, inverted }: ResolveCursorConnectionArgs) => {
            const filter = and(
              eq(people.houseId, house.id),
              after ? gt(people.id, Number(after)) : undefined,
              before ? lt(people.id, Number(before)) : undefined,
            );
            const order = inverted ? desc(people.id) : people.id;
            return db.select().from(people).where(filter).orderBy(order).limit(limit).all();
          },
        ),
    },
    { name: 'PersonConnection' },
    PersonEdge,
  ),
);

builder.queryField('houses', (t) =>
  t.field({ type: [House], resolve: (_, __, { db }) => db.select().from(houses).all() }),
);

builder.subscriptionField('houseChanged', (t) =>
  t.field({
    type: House,
    description: 'Sends a house each time that somebody arrives there or leaves.',
    subscribe: (_, __, { pubSub }) => pubSub.subscribe('houseChanged'),
    resolve: (houseId, _, { db }) => getHouse(db, houseId),
  }),
);
