import { sql } from 'drizzle-orm';
import { index, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { id } from '../columns.ts';
import { streets } from './streets.ts';

export const houses = sqliteTable(
  'houses',
  {
    id: id(),
    streetId: integer()
      .notNull()
      .references(() => streets.id),
    number: integer(),
    /** What the door says, if it is more than the number: "12a", "Tŷ Gwyn". */
    name: text(),
    numberSort: integer().generatedAlwaysAs(sql`coalesce(number, 9999999999)`),
  },
  (t) => [index('houses_by_street').on(t.streetId, t.numberSort), index('houses_by_number').on(t.numberSort)],
);
