import { index, integer, sqliteTable, text, uniqueIndex } from 'drizzle-orm/sqlite-core';
import { id } from '../columns.ts';

export const streets = sqliteTable(
  'streets',
  {
    id: id(),
    name: text().notNull(),
    nameKey: text().notNull(),
    /** The street's place on the map, counted from 0. It stays the same when other streets are removed. */
    plot: integer().notNull(),
  },
  (t) => [index('streets_by_name').on(t.nameKey), uniqueIndex('streets_by_plot').on(t.plot)],
);
