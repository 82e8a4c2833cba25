import DataLoader from 'dataloader';
import { and, count, eq, inArray, ne } from 'drizzle-orm';
import type { BetterSQLite3Database } from 'drizzle-orm/better-sqlite3';
import { alias } from 'drizzle-orm/sqlite-core';
import { parentage } from '../../db/tables/families.ts';
import { houses } from '../../db/tables/houses.ts';
import { people } from '../../db/tables/people.ts';
import { streets } from '../../db/tables/streets.ts';
import { groupBy } from './shared.ts';

// A loader cannot know which fields a query will want, so it reads the columns that Pentref does.
export const PERSON = {
  id: people.id,
  name: people.name,
  family: people.family,
  sex: people.sex,
  birthYear: people.birthYear,
  deathYear: people.deathYear,
  isDead: people.isDead,
  isPrivate: people.isPrivate,
  houseId: people.houseId,
  lastHouseId: people.lastHouseId,
};
export const HOUSE = { id: houses.id, streetId: houses.streetId, number: houses.number, name: houses.name };
export const STREET = { id: streets.id, name: streets.name, plot: streets.plot };

export type Person = Pick<typeof people.$inferSelect, keyof typeof PERSON>;
export type House = Pick<typeof houses.$inferSelect, keyof typeof HOUSE>;
export type Street = Pick<typeof streets.$inferSelect, keyof typeof STREET>;

function one<Row extends { id: number | null }>(load: (ids: number[]) => Row[]) {
  return new DataLoader(async (ids: readonly number[]) => {
    const rows = new Map(load([...ids]).map((row) => [row.id, row]));
    return ids.map((id) => rows.get(id) ?? null);
  });
}

function many<Row extends { owner: number | null }>(load: (ids: number[]) => Row[]) {
  return new DataLoader(async (ids: readonly number[]) => {
    const groups = groupBy(load([...ids]), (row) => row.owner);
    return ids.map((id) => groups.get(id) ?? []);
  });
}

const theirs = alias(parentage, 'theirs');

export function createLoaders(db: BetterSQLite3Database) {
  const linked = (from: 'childId' | 'parentId', to: 'childId' | 'parentId') =>
    many((ids) =>
      db
        .select({ ...PERSON, owner: parentage[from] })
        .from(parentage)
        .innerJoin(people, eq(people.id, parentage[to]))
        .where(inArray(parentage[from], ids))
        .orderBy(people.id)
        .all(),
    );

  return {
    street: one((ids) => db.select(STREET).from(streets).where(inArray(streets.id, ids)).all()),
    house: one((ids) => db.select(HOUSE).from(houses).where(inArray(houses.id, ids)).all()),
    person: one((ids) => db.select(PERSON).from(people).where(inArray(people.id, ids)).all()),
    residents: many((ids) =>
      db
        .select({ ...PERSON, owner: people.houseId })
        .from(people)
        .where(inArray(people.houseId, ids))
        .orderBy(people.houseId, people.id)
        .all(),
    ),
    residentCount: one((ids) =>
      db
        .select({ id: people.houseId, count: count() })
        .from(people)
        .where(inArray(people.houseId, ids))
        .groupBy(people.houseId)
        .all(),
    ),
    parent: linked('childId', 'parentId'),
    child: linked('parentId', 'childId'),
    sibling: many((ids) =>
      db
        .selectDistinct({ ...PERSON, owner: parentage.childId })
        .from(parentage)
        .innerJoin(
          theirs,
          and(eq(theirs.parentId, parentage.parentId), ne(theirs.childId, parentage.childId)),
        )
        .innerJoin(people, eq(people.id, theirs.childId))
        .where(inArray(parentage.childId, ids))
        .orderBy(people.id)
        .all(),
    ),
  };
}
