import { integer } from 'drizzle-orm/sqlite-core';

// Three rules for naming the columns in tables/:
// - `…Key` is the column of that name in lower case and without accents: `nameKey` for `name`. SQLite
//   itself can do that only for ASCII. The server fills it in, and filters and sorts by it.
// - `…Sort` is generated, is never null, and puts unknown values last. So an index can hold the order,
//   and a cursor can be compared with it.
// - A name in SQL that starts with `clerk_` reads as null for visitors (see public-view.ts).

/** Ids are never reused, so a link or a global id cannot come to mean someone else. */
export const id = () => integer().primaryKey({ autoIncrement: true });

export const flag = () => integer({ mode: 'boolean' }).notNull().default(false);
