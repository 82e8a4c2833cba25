import { eq, getTableColumns, type SQLWrapper, sql } from 'drizzle-orm';
import type { SQLiteColumn, SQLiteTable } from 'drizzle-orm/sqlite-core';
import { prepareRaw, qb } from '../../db/query-builder.ts';
import { marriages, parentage } from '../../db/tables/families.ts';
import { homes } from '../../db/tables/homes.ts';
import { houses } from '../../db/tables/houses.ts';
import { people } from '../../db/tables/people.ts';
import { type AnyEntity, ENTITIES } from './entities/registry.ts';
import { aliased } from './queries/loaders.ts';
import type { Reader } from './queries/reader.ts';
import { isCoreList, type VillageStream } from './records.ts';
import { readSettings } from './settings.ts';

type Selected = Record<string, unknown>;

const parentIds = qb
  .select({ ids: sql`json_group_array(${parentage.parentId} order by ${parentage.id})` })
  .from(parentage)
  .where(eq(parentage.childId, people.id));

const home = sql`json_object('house', ${homes.houseId}, 'fromYear', ${homes.fromYear}, 'toYear', ${homes.toYear})`;
const homesJson = qb
  .select({ homes: sql`nullif(json_group_array(${home} order by ${homes.id}), '[]')` })
  .from(homes)
  .where(eq(homes.personId, people.id));

/** What a record has besides its plain fields, which go in between `first` and `last`. */
const CUSTOM: Partial<
  Record<string, { first?: Record<string, SQLWrapper>; last: Record<string, SQLWrapper>; flags?: string[] }>
> = {
  House: { last: { number: houses.number, name: houses.name } },
  Person: {
    first: { name: people.name, family: sql`nullif(${people.family}, '')` },
    last: {
      deathYear: people.deathYear,
      dead: sql`nullif(${people.isDead} and ${people.deathYear} is null, 0)`,
      private: sql`nullif(${people.isPrivate}, 0)`,
      residence: sql`coalesce(${people.houseId}, ${people.lastHouseId})`,
      homes: homesJson,
      parents: parentIds,
    },
    flags: ['dead', 'private'],
  },
};

const selectAll = (table: SQLiteTable & { id: SQLiteColumn }, columns: Record<string, SQLWrapper>) =>
  prepareRaw<Selected>(qb.select(aliased(columns)).from(table).orderBy(table.id));

function recordQuery({ type, id, table, fields, listName }: AnyEntity) {
  const { first, last, flags = [] } = CUSTOM[type] ?? {};
  const plain = Object.fromEntries(
    fields.map(({ name, column }) => [
      name,
      column.default === undefined ? column : sql`nullif(${column}, ${sql.param(column.default, column)})`,
    ]),
  );
  const allFlags = [...flags, ...fields.filter(({ kind }) => kind === 'flag').map(({ name }) => name)];
  return {
    listName,
    query: selectAll(table, { id, ...first, ...plain, ...last }),
    /** Converts the values that SQLite has no type for. */
    finish(record: Selected) {
      for (const name of allFlags) if (name in record) record[name] = record[name] === 1;
      if (type === 'Person') record.parents = JSON.parse(String(record.parents));
      if (record.homes) record.homes = JSON.parse(String(record.homes)).map(withoutNulls);
      return record;
    },
  };
}

const QUERIES = [
  ...ENTITIES.map(recordQuery),
  {
    listName: 'marriages',
    query: selectAll(marriages, getTableColumns(marriages)),
    finish: ({ id: _, firstId, secondId, ...rest }: Selected) => ({ spouses: [firstId, secondId], ...rest }),
  },
];

function withoutNulls(row: Selected): Selected {
  const record: Selected = {};
  for (const name in row) if (row[name] !== null) record[name] = row[name];
  return record;
}

const isEmpty = ([first]: Iterable<object>) => first === undefined;

/** The whole village, as far as the reader may see it. Each list can be iterated more than once. */
export function readRecords(reader: Reader): VillageStream {
  const lists: Record<string, Iterable<object>> = {};
  for (const { listName, query, finish } of QUERIES) {
    function* records() {
      for (const row of reader.iterate(query)) yield finish(withoutNulls(row));
    }
    if (isCoreList(listName) || !isEmpty(records())) lists[listName] = { [Symbol.iterator]: records };
  }
  const { name, presentYear } = readSettings(reader);
  return { name, ...(presentYear !== null && { presentYear }), ...lists } as VillageStream;
}
