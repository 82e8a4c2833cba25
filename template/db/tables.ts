import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';

// After you change a table, run `npm run migration`.

export const houses = sqliteTable('houses', {
  id: integer().primaryKey({ autoIncrement: true }),
  name: text().notNull(),
});

export const people = sqliteTable('people', {
  id: integer().primaryKey({ autoIncrement: true }),
  name: text().notNull(),
  houseId: integer()
    .notNull()
    .references(() => houses.id),
});
