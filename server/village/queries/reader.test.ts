import { eq, sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { prepareRaw, qb } from '../../../db/query-builder.ts';
import { people } from '../../../db/tables/people.ts';
import { openVillage } from '../../testing/village.ts';
import { Budget } from './budget.ts';

const PEOPLE = [
  { id: 1, name: 'Mair' },
  { id: 2, name: 'Wyn', private: true },
];
const BY_ID = qb
  .select({ name: people.name, isPrivate: people.isPrivate })
  .from(people)
  .where(eq(people.id, sql.placeholder('id')))
  .prepare();

test('one prepared query serves every village and viewer', () => {
  const { village } = openVillage({ people: PEOPLE });
  const ask = (context) => context.reader.get(BY_ID, { id: 2 });
  expect(ask(village.context('clerk'))).toEqual({ name: 'Wyn', isPrivate: true });
  expect(ask(village.context('visitor'))).toBeUndefined();
  expect(ask(openVillage().village.context('clerk'))).toEqual({ name: 'Dafydd', isPrivate: false });
});

test('awaited queries of two requests keep to their own viewer and log', async () => {
  const { village } = openVillage({ people: PEOPLE });
  const readers = ['clerk', 'visitor', 'clerk'].map((viewer) => village.context(viewer, []).reader);
  const found = await Promise.all(readers.map(({ db }) => db.select({ id: people.id }).from(people)));
  expect(found.map((rows) => rows.length)).toEqual([2, 1, 2]);
  expect(readers.map(({ log }) => log.map(({ rows }) => rows))).toEqual([[2], [1], [2]]);
});

test('Drizzle’s reads are charged to the budget', () => {
  const { reader } = openVillage().village.context('clerk');
  reader.budget = new Budget();
  reader.budget.spendOnRows(199_990);
  expect(() => reader.db.select().from(people).all()).toThrow('more than 200,000 rows');
});

test('a query that is run without a reader says how to run it', () => {
  expect(() => BY_ID.get({ id: 1 })).toThrow('Pass it to `reader.all`, or use `reader.db`.');
});

test('a query can run again while it is being iterated', () => {
  const { reader } = openVillage({ people: PEOPLE }).village.context('clerk');
  const query = prepareRaw(sql`select name from people order by id`);
  const seen = [];
  for (const { name } of reader.iterate(query)) seen.push([name, reader.all(query).length]);
  expect(seen).toEqual([
    ['Mair', 2],
    ['Wyn', 2],
  ]);
});
