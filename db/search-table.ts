import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';

/**
 * The FTS5 index behind search. Drizzle cannot declare a virtual table, so a hand-written migration
 * creates it, and this description is kept out of `tables/`, where drizzle-kit would try to create it.
 */
export const searchIndex = sqliteTable('search_index', {
  rowid: integer().notNull(),
  text: text().notNull(),
});
