import { sql } from 'drizzle-orm';
import type { SQLiteTable } from 'drizzle-orm/sqlite-core';
import { type Statement, statement, type Value } from '../../db/connection.ts';
import * as tables from '../../db/tables.ts';
import { builder } from './mutations/journal.ts';
import { address, fold, fullName, nameColumns } from './names.ts';
import type { PersonRecord, VillageRecords } from './records.ts';
import { addToIndex, EMPTY_INDEX, fillIndex, type Run } from './search-index.ts';
import { readSettings } from './settings.ts';
import type { Village } from './village.ts';

/** Told how much of the work is done so far. */
export type Progress = (done: number, total: number) => void;

const { eventFacts, eventPeople, events, marriages, parentage, people, houses, streets, settings } = tables;
const EMPTY_TABLES = [
  tables.headcounts,
  eventFacts,
  eventPeople,
  events,
  marriages,
  parentage,
  people,
  houses,
  streets,
  settings,
].map((table) => statement(builder.delete(table)));
// Event ids go on counting, so that an old "undo" button cannot take back something in the new village.
const RESTART_IDS = statement(sql`delete from sqlite_sequence where name != 'events'`);
const PEOPLE_INDEXES = statement(
  sql`select name, sql from sqlite_schema where type = 'index' and tbl_name = 'people'`,
);

/** Inserts rows that all have the same columns, through one prepared statement. */
function inserter<Table extends SQLiteTable>(run: Run, table: Table) {
  let insert: Statement | undefined;
  return (row: { [Column in keyof Table['$inferInsert']]: Value }) => {
    insert ??= statement(
      builder
        .insert<SQLiteTable>(table)
        .values(
          Object.fromEntries(Object.keys(row).map((column) => [column, sql`${sql.placeholder(column)}`])),
        ),
    );
    run(insert, row);
  };
}

function personRow(person: PersonRecord) {
  const isDead = person.dead === true || person.deathYear !== undefined;
  const home = person.residence ?? null;
  return {
    id: person.id,
    ...nameColumns(person.name, person.family ?? ''),
    sex: person.sex ?? null,
    birthYear: person.birthYear ?? null,
    deathYear: person.deathYear ?? null,
    isDead: Number(isDead),
    isPrivate: Number(person.private === true),
    houseId: isDead ? null : home,
    lastHouseId: isDead ? home : null,
  };
}

const byId = <Record extends { id: number }>(records: Record[]) => records.toSorted((a, b) => a.id - b.id);

function writeRecords(run: Run, records: VillageRecords, step: () => void) {
  const addStreet = inserter(run, streets);
  const addHouse = inserter(run, houses);
  const addPerson = inserter(run, people);
  const addParent = inserter(run, parentage);
  const addMarriage = inserter(run, marriages);

  for (const [plot, { id, name }] of byId(records.streets).entries()) {
    addStreet({ id, name, nameKey: fold(name), plot });
  }
  for (const { id, street, number = null, name = null } of byId(records.houses)) {
    addHouse({ id, streetId: street, number, name });
  }
  for (const person of byId(records.people)) {
    addPerson(personRow(person));
    step();
  }
  for (const { id, parents = [] } of records.people) {
    for (const parentId of parents) addParent({ childId: id, parentId });
  }
  for (const { spouses, year = null, endedBy = null, endYear = null } of records.marriages) {
    addMarriage({ firstId: spouses[0], secondId: spouses[1], year, endedBy, endYear });
  }
}

/** All together and in order: the index writes itself out whenever another statement comes between. */
function indexRecords(run: Run, records: VillageRecords, step: () => void) {
  for (const { id, name, family = '' } of byId(records.people)) {
    addToIndex(run, 'Person', id, fullName({ name, family }));
    step();
  }
  const streetNames = new Map(byId(records.streets).map(({ id, name }) => [id, name]));
  for (const { id, street, number = null, name = null } of byId(records.houses)) {
    addToIndex(run, 'House', id, address({ number, name }, streetNames.get(street) ?? ''));
  }
  for (const [id, name] of streetNames) addToIndex(run, 'Street', id, name);
}

/**
 * Puts `records` in place of the whole village and its history, in one transaction. They must be
 * sound already: `checkRecords` says what is wrong with ones that are not.
 */
export function replaceVillage(village: Village, records: VillageRecords, progress?: Progress): void {
  const run: Run = (query, values) => village.connection.run(query, values);
  const { sqlite } = village.connection;
  // There are three passes over the people, each about as long as the next.
  const total = 3 * records.people.length;
  let done = 0;
  const step = () => {
    if (++done % 1000 === 0) progress?.(done, total);
  };

  village.transaction(() => {
    const { edition } = readSettings(village.context('clerk').reader);
    // An index is built far more quickly at the end, in one sort, than a row at a time.
    const indexes = village.connection.all(PEOPLE_INDEXES);
    for (const [name] of indexes) sqlite.exec(`drop index ${name}`);
    for (const empty of [...EMPTY_TABLES, EMPTY_INDEX, RESTART_IDS]) run(empty);

    inserter(run, settings)({ id: 1, name: records.name, edition: edition + 1 });
    writeRecords(run, records, step);
    fillIndex(run, () => indexRecords(run, records, step));
    for (const [i, [, definition]] of indexes.entries()) {
      sqlite.exec(String(definition));
      if (total > 0) progress?.(done + Math.round((records.people.length * (i + 1)) / indexes.length), total);
    }
  });
}

/** Whether a village has ever been loaded into this file. One with nobody in it counts. */
export function hasBeenLoaded(village: Village): boolean {
  return readSettings(village.context('clerk').reader).edition > 0;
}
