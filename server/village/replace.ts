import { sql } from 'drizzle-orm';
import type { Values } from '../../db/query-builder.ts';
import { eventFacts, eventPeople, events } from '../../db/tables/events.ts';
import { marriages, parentage } from '../../db/tables/families.ts';
import { homes } from '../../db/tables/homes.ts';
import { headcounts } from '../../db/tables/people.ts';
import { settings } from '../../db/tables/settings.ts';
import { withYears } from './dates.ts';
import { type AnyEntity, ENTITIES } from './entities/registry.ts';
import { insertRows } from './insert-rows.ts';
import { address, searchedName } from './names.ts';
import type { Reader } from './queries/reader.ts';
import { type HouseRecord, isDeadIn, type PersonRecord, recordsOf, type VillageRecords } from './records.ts';
import { addToIndex, rebuildIndex } from './search-index.ts';
import { readSettings } from './settings.ts';
import type { Village } from './village.ts';

/** Called with how much of the work is done so far. */
export type Progress = (done: number, total: number) => void;

const TABLES = [
  settings,
  headcounts,
  eventFacts,
  eventPeople,
  events,
  homes,
  marriages,
  parentage,
  ...ENTITIES.map(({ table }) => table).reverse(),
];

/** An entity's `custom` columns, from its record and its position in the list. */
const CUSTOM: Partial<Record<string, (record: never, position: number) => Values>> = {
  Street: (_, plot) => ({ plot }),
  House: ({ number, name }: HouseRecord) => ({ number, name }),
  Person(person: PersonRecord) {
    const { name, family = '', deathYear, residence, private: isPrivate } = person;
    const isDead = isDeadIn(person);
    const [houseId, lastHouseId] = isDead ? [null, residence] : [residence, null];
    return { name, family, deathYear, isDead, isPrivate, houseId, lastHouseId };
  },
};

const byId = <Record extends { id: number }>(records: Record[]) => records.toSorted((a, b) => a.id - b.id);

function* entityRows(entity: AnyEntity, records: VillageRecords, step: () => void) {
  for (const [position, record] of byId(recordsOf(records, entity)).entries()) {
    const row = CUSTOM[entity.type]?.(record as never, position) ?? {};
    row.id = record.id;
    for (const { key, name } of entity.fields) row[key] = record[name];
    yield row;
    if (entity.type === 'Person') step();
  }
}

function* parentageRows({ people }: VillageRecords) {
  for (const { id, parents = [] } of people) for (const parentId of parents) yield { childId: id, parentId };
}

function* homeRows({ people }: VillageRecords) {
  for (const { id, homes = [] } of people)
    for (const { house, fromYear, toYear } of homes) yield { personId: id, houseId: house, fromYear, toYear };
}

function* marriageRows({ marriages }: VillageRecords) {
  for (const { spouses, ...rest } of marriages) yield { firstId: spouses[0], secondId: spouses[1], ...rest };
}

/** In one run and in order of id, because FTS5 flushes to disk whenever another statement comes between. */
function indexRecords(reader: Reader, records: VillageRecords, step: () => void) {
  for (const person of byId(records.people)) {
    addToIndex(reader, 'Person', person.id, searchedName(person));
    step();
  }
  const streetNames = new Map(byId(records.streets).map(({ id, name }) => [id, name]));
  for (const { id, street, number = null, name = null } of byId(records.houses)) {
    addToIndex(reader, 'House', id, address({ number, name }, streetNames.get(street) ?? ''));
  }
  for (const [id, name] of streetNames) addToIndex(reader, 'Street', id, name);
}

function withCacheSize({ connection: { sqlite } }: Village, megabytes: number, write: () => void) {
  const usual = sqlite.pragma('cache_size', { simple: true });
  sqlite.pragma(`cache_size = ${-1000 * megabytes}`);
  try {
    write();
  } finally {
    sqlite.pragma(`cache_size = ${usual}`);
  }
}

/** Replaces the whole village and its history, in one transaction. Check the records first, with `checkRecords`. */
export function replaceVillage(village: Village, given: VillageRecords, progress?: Progress): void {
  const records = { ...given, people: given.people.map(withYears) };
  const { reader } = village.context('clerk');
  const { db } = reader;
  // There are three passes over the people, of about equal length.
  const total = 3 * records.people.length;
  let done = 0;
  const step = () => {
    if (++done % 1000 === 0) progress?.(done, total);
  };

  village.transaction(() => {
    const { edition } = readSettings(reader);
    // An index is built much faster at the end, in one sort, than a row at a time.
    const indexes = db.all<{ name: string; definition: string }>(
      sql`select name, sql as definition from sqlite_schema
        where type = 'index' and tbl_name in ('people', 'homes', 'parentage', 'marriages') and sql is not null`,
    );
    for (const { name } of indexes) db.run(sql`drop index ${sql.identifier(name)}`);
    // Rows may refer to rows that are written later, so foreign keys are checked at the commit.
    db.run(sql`pragma defer_foreign_keys = on`);
    for (const table of TABLES) db.delete(table).run();
    // Event ids are not restarted, so that an old "undo" button cannot undo something in the new village.
    db.run(sql`delete from sqlite_sequence where name != 'events'`);

    db.insert(settings)
      .values({ id: 1, name: records.name, presentYear: records.presentYear, edition: edition + 1 })
      .run();
    for (const entity of ENTITIES) insertRows(reader, entity.table, entityRows(entity, records, step));
    // Foreign keys look people up at random, so these need a large cache.
    withCacheSize(village, 200, () => {
      insertRows(reader, parentage, parentageRows(records));
      insertRows(reader, homes, homeRows(records));
      insertRows(reader, marriages, marriageRows(records));
    });
    rebuildIndex(reader, () => indexRecords(reader, records, step));
    for (const [i, { definition }] of indexes.entries()) {
      // SQLite sorts in batches the size of its cache, and small batches sort faster.
      withCacheSize(village, 4, () => db.run(sql.raw(definition)));
      if (total > 0) progress?.(done + Math.round((records.people.length * (i + 1)) / indexes.length), total);
    }
  });
}

/** Whether a village has ever been loaded into this file, even one with nobody in it. */
export function hasBeenLoaded(village: Village): boolean {
  return readSettings(village.context('clerk').reader).edition > 0;
}
