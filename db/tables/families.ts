import { index, integer, sqliteTable, text, uniqueIndex } from 'drizzle-orm/sqlite-core';
import { id } from '../columns.ts';
import { people } from './people.ts';

const person = () =>
  integer()
    .notNull()
    .references(() => people.id);

/** A row for each parent of each child. Adoption can make that more than two. */
export const parentage = sqliteTable(
  'parentage',
  { id: id(), childId: person(), parentId: person() },
  (t) => [
    uniqueIndex('parentage_by_child').on(t.childId, t.parentId),
    index('parentage_by_parent').on(t.parentId, t.childId),
  ],
);

export const ENDINGS = ['divorce', 'death'] as const;

export const marriages = sqliteTable(
  'marriages',
  {
    id: id(),
    firstId: person(),
    secondId: person(),
    year: integer(),
    endedBy: text({ enum: ENDINGS }),
    endYear: integer(),
  },
  (t) => [index('marriages_by_first').on(t.firstId), index('marriages_by_second').on(t.secondId)],
);
