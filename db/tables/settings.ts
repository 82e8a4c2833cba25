import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';

/** One row, about the village as a whole. */
export const settings = sqliteTable('settings', {
  id: integer().primaryKey(),
  name: text().notNull(),
  /** Goes up when the whole village is replaced, which tells a running server to drop what it has read. */
  edition: integer().notNull(),
  /** The year that the village calls now. Null means today. */
  presentYear: integer(),
});
