import { index, integer, sqliteTable } from 'drizzle-orm/sqlite-core';
import { id } from '../columns.ts';
import { houses } from './houses.ts';
import { people } from './people.ts';

/**
 * Where each person has lived, in order of id. Someone with no rows here has only ever been known at the
 * house in their row of `people`.
 */
export const homes = sqliteTable(
  'homes',
  {
    id: id(),
    personId: integer()
      .notNull()
      .references(() => people.id),
    houseId: integer()
      .notNull()
      .references(() => houses.id),
    fromYear: integer(),
    toYear: integer(),
  },
  (t) => [index('homes_by_person').on(t.personId), index('homes_by_house').on(t.houseId, t.personId)],
);
