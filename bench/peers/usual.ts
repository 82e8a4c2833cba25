import { useGraphQlJit } from '@envelop/graphql-jit';
import { and, eq, gte, sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/better-sqlite3';
import { createSchema, createYoga } from 'graphql-yoga';
import { events } from '../../db/tables/events.ts';
import { houses } from '../../db/tables/houses.ts';
import { people } from '../../db/tables/people.ts';
import { address, fold, fullName } from '../../server/village/names.ts';
import { RANGE, SEARCHED, searchPhrase } from '../../server/village/search-index.ts';
import { createLoaders, HOUSE, type House, PERSON, type Person, type Street } from './loaders.ts';
import { byId, type Directory, type First, pageResolvers } from './resolvers.ts';
import { fromId, open, pageOf, serve, toId } from './shared.ts';
import { typeDefs } from './type-defs.ts';

// Yoga, DataLoader and Drizzle: `node usual.js FILE`, or with `--jit` for graphql-jit as well.

const [file = '', flag] = process.argv.slice(2);
const db = drizzle(open(file), { casing: 'snake_case' });

type Context = { load: ReturnType<typeof createLoaders> };
type Residents = First & { house: number };

function move(personId: number, houseId: number) {
  return db.transaction(
    (tx) => {
      const person = tx
        .select(PERSON)
        .from(people)
        .where(and(eq(people.id, personId), eq(people.isDead, false)))
        .get();
      const to = tx.select(HOUSE).from(houses).where(eq(houses.id, houseId)).get();
      if (!person || !to) return { ok: false };
      tx.update(people).set({ houseId }).where(eq(people.id, personId)).run();
      const story = JSON.stringify({ person: fullName(person), from: person.houseId, to: houseId });
      tx.insert(events).values({ at: new Date().toISOString(), story, edits: '[]', stands: true }).run();
      return { ok: true, person: { ...person, houseId }, fromId: person.houseId, to };
    },
    { behavior: 'immediate' },
  );
}

const resolvers = {
  Query: {
    street: (_: unknown, args: { databaseId: number }, { load }: Context) =>
      load.street.load(args.databaseId),
    person: (_: unknown, args: { databaseId: number }, { load }: Context) =>
      load.person.load(args.databaseId),
    allPeople(_: unknown, { first, filter }: Directory) {
      const rows = db
        .select({ ...PERSON, nameKey: people.nameKey })
        .from(people)
        .where(
          and(eq(people.familySort, fold(filter.family.iexact)), gte(people.birthYear, filter.birthYear.gte)),
        )
        .orderBy(people.nameKey, people.id)
        .limit(first + 1)
        .all();
      return pageOf(rows, first, (row) => [row.nameKey, row.id]);
    },
    async search(_: unknown, { q, first }: First & { q: string }, { load }: Context) {
      const hits = db.all<{ rowid: number }>(
        sql`select rowid from search_index where search_index match ${searchPhrase(q)} order by rowid limit ${first + 1}`,
      );
      const loaders = { Person: load.person, House: load.house, Street: load.street };
      const rows = await Promise.all(
        hits.map(async ({ rowid }) => {
          const type = SEARCHED[Math.floor(rowid / RANGE)] ?? 'Person';
          return { ...(await loaders[type].load(rowid % RANGE)), __typename: type, rowid };
        }),
      );
      return pageOf(rows, first, (row) => [row.rowid]);
    },
  },
  Mutation: {
    move: (_: unknown, { input }: { input: { person: string; residence: string } }) =>
      move(fromId(input.person), fromId(input.residence)),
  },
  MovePayload: {
    from: ({ fromId }: { fromId?: number | null }, _: unknown, { load }: Context) =>
      fromId ? load.house.load(fromId) : null,
  },
  Street: {
    id: (street: Street) => toId('Street', street.id),
    houses(street: Street, { first }: First) {
      const rows = db
        .select(HOUSE)
        .from(houses)
        .where(eq(houses.streetId, street.id))
        .orderBy(houses.numberSort, houses.id)
        .limit(first + 1)
        .all();
      return pageOf(rows, first, (row) => [row.number, row.id]);
    },
  },
  House: {
    id: (house: House) => toId('House', house.id),
    name: async (house: House, _: unknown, { load }: Context) =>
      address(house, (await load.street.load(house.streetId))?.name ?? ''),
    residents: (house: House, { first }: First): Residents => ({ house: house.id, first }),
  },
  ResidentConnection: {
    edges: async ({ house, first }: Residents, _: unknown, { load }: Context) =>
      pageOf(await load.residents.load(house), first, byId).edges,
    totalCount: async ({ house }: Residents, _: unknown, { load }: Context) =>
      (await load.residentCount.load(house))?.count ?? 0,
  },
  Person: {
    id: (person: Person) => toId('Person', person.id),
    fullName,
    residence: ({ houseId }: Person, _: unknown, { load }: Context) =>
      houseId ? load.house.load(houseId) : null,
    relationships: async (
      person: Person,
      args: First & { relationship: 'parent' | 'child' | 'sibling' },
      { load }: Context,
    ) => pageOf(await load[args.relationship].load(person.id), args.first, byId),
  },
  ...pageResolvers,
};

const yoga = createYoga({
  schema: createSchema<Context>({ typeDefs, resolvers }),
  context: () => ({ load: createLoaders(db) }),
  plugins: flag === '--jit' ? [useGraphQlJit()] : [],
  cors: false,
});
serve(yoga);
