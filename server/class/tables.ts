import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';

// The class has a database of its own. It has never changed, so it has no migrations.

export const learners = sqliteTable('learners', {
  id: integer().primaryKey(),
  /** A sandbox's key gives access to it, so this is only a hash of the key. */
  sandbox: text().notNull(),
  name: text().notNull(),
  latest: text(),
});

export const standings = sqliteTable('standings', {
  learner: integer().notNull(),
  exercise: text().notNull(),
  misses: integer().notNull(),
  complaint: text(),
});

export const CREATE_TABLES = `
  create table if not exists learners (
    id integer primary key autoincrement,
    sandbox text not null unique,
    name text not null,
    latest text
  ) strict;
  create table if not exists standings (
    learner integer not null references learners on delete cascade,
    exercise text not null,
    misses integer not null,
    complaint text,
    primary key (learner, exercise)
  ) strict, without rowid;`;
