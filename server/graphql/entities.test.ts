import { readdirSync } from 'node:fs';
import { getTableName, is } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/better-sqlite3';
import { SQLiteTable } from 'drizzle-orm/sqlite-core';
import { describe, expect, test } from 'vitest';
import { openDatabase } from '../../db/open.ts';
import { packagePath } from '../../db/package-path.ts';
import { people } from '../../db/tables/people.ts';
import { imported, written } from '../testing/files.ts';
import { openVillage } from '../testing/village.ts';
import { defineEntity } from '../village/entities/define-entity.ts';
import { ENTITIES, targetOf } from '../village/entities/registry.ts';
import { globalId } from '../village/global-id.ts';
import { relaySchema } from './schema.ts';

// These tests find each entity and plain field for themselves, so a new one is tested too.

const files = readdirSync(packagePath('db/tables'));
const modules = await Promise.all(
  files.map((file) => import(`../../db/tables/${file.replace('.ts', '')}.ts`)),
);
const TABLES = modules.flatMap(Object.values).filter((each) => is(each, SQLiteTable));

const NOT_ENTITIES = [
  'settings',
  'headcounts',
  'parentage',
  'marriages',
  'homes',
  'events',
  'event_people',
  'event_facts',
];

describe.each(TABLES.map((table) => [getTableName(table), table]))('the table %s', (name, table) => {
  test('has a migration for each column (if not, run `npm run migration`)', () => {
    // An empty database, since loading a village would fail for every table alike.
    const sqlite = openDatabase(':memory:');
    expect(() => drizzle(sqlite, { casing: 'snake_case' }).select().from(table).all()).not.toThrow();
  });

  if (NOT_ENTITIES.includes(name)) return;
  test('is in server/village/entities/registry.ts', () => {
    expect(ENTITIES.map(({ listName }) => listName)).toContain(name);
  });
});

test('a column that is not declared, or a field with no column, is an error that names it', () => {
  const custom = ['name', 'family', 'deathYear', 'isDead', 'isPrivate', 'houseId', 'lastHouseId'];
  const all = Object.fromEntries(
    ENTITIES.find(({ table }) => table === people).fields.map((field) => [field.key, field]),
  );
  const { birthYear, ...rest } = all;
  const define = (fields) => () => defineEntity({ type: 'Person', table: people, custom, fields });
  expect(define(rest)).toThrow('The column people.birthYear is not declared.');
  expect(define({ ...all, noSuchColumn: birthYear })).toThrow('The field Person.noSuchColumn has no column.');
});

/** Two values of each kind, as they are in a file. */
const SAMPLES = {
  text: () => ['=Tŷ "Gwyn", @1', 'Môr'],
  lines: () => ['=Tŷ "Gwyn", @1', 'Môr'],
  date: () => ['-0044-03-15', '1902-11'],
  integer: () => [-7, 12],
  year: () => [-44, 1902],
  flag: () => [true, false],
  choice: ({ choices }) => Object.keys(choices.values),
  reference: () => [1, 2],
};

/** What the `add…` mutations need besides plain fields. */
const CUSTOM_INPUT = { Person: { name: 'Mair', family: '' }, House: { number: 900 } };

function sample(field, n) {
  const stored = SAMPLES[field.kind](field)[n];
  if (field.kind === 'reference') {
    const id = globalId(targetOf(field).type, stored);
    return { stored, input: id, output: { id }, filter: { id: { exact: id } } };
  }
  const filter = {
    text: { iexact: String(stored).toUpperCase() },
    lines: { icontains: String(stored).toUpperCase() },
    date: { exact: stored },
    integer: { exact: stored },
    year: { exact: stored },
  }[field.kind];
  return { stored, input: stored, output: stored, filter: filter ?? stored };
}

describe.each(ENTITIES.map((entity) => [entity.type, entity]))('%s', (type, { fields, listName }) => {
  const one = type[0].toLowerCase() + type.slice(1);
  const list = `all${listName[0].toUpperCase()}${listName.slice(1)}`;
  // A reference to a new entity has nothing to refer to in the workshop's village.
  const sampled = fields.filter(
    (field) => field.kind !== 'reference' || ENTITIES.indexOf(targetOf(field)) < 3,
  );
  const values = (n, form) =>
    Object.fromEntries(sampled.map((field) => [field.name, sample(field, n)[form]]));
  const selection = sampled
    .map(({ name, kind }) => (kind === 'reference' ? `${name} { id }` : name))
    .join(' ');

  async function withOneAdded() {
    const village = openVillage();
    const added = await village.change(
      `add${type}`,
      { ...CUSTOM_INPUT[type], ...values(0, 'input') },
      `${one} { id }`,
    );
    expect(added.errors).toEqual([]);
    const { id } = added[one];
    const read = async () =>
      (await village.data(`{ node(id: "${id}") { ... on ${type} { ${selection} } } }`)).node;
    return { ...village, id, read };
  }

  test('is imported in server/graphql/schema.ts, with its root fields and mutations', () => {
    const namesIn = (name) => Object.keys(relaySchema.getType(name)?.getFields() ?? {});
    expect(namesIn('Query')).toEqual(expect.arrayContaining([one, list]));
    for (const verb of ['add', 'update', 'remove']) expect(namesIn('Mutation')).toContain(verb + type);
    for (const name of [type, `${type}Filter`, `Add${type}Input`, `Update${type}Input`]) {
      for (const field of fields) expect(namesIn(name), `the fields of ${name}`).toContain(field.name);
    }
  });

  test('keeps each plain field through add, update, remove and undo', async () => {
    const { change, id, read } = await withOneAdded();
    expect(await read()).toEqual(values(0, 'output'));
    const updated = await change(`update${type}`, { [one]: id, ...values(1, 'input') });
    expect(await read()).toEqual(values(1, 'output'));
    expect((await change(`update${type}`, { [one]: id })).event).toBeNull();
    const removed = await change(`remove${type}`, { [one]: id });
    expect(await read()).toBeNull();

    await change('undo', { event: removed.event.id });
    expect(await read()).toEqual(values(1, 'output'));
    await change('undo', { event: updated.event.id });
    expect(await read()).toEqual(values(0, 'output'));
  });

  test.each(sampled.map((field) => [field.name, field]))('is filtered by %s', async (name, field) => {
    const { data, id } = await withOneAdded();
    const query = `query ($filter: ${type}Filter) { ${list}(filter: $filter) { totalCount } }`;
    const count = async (n) =>
      (await data(query, { filter: { id: { exact: id }, [name]: sample(field, n).filter } }))[list]
        .totalCount;
    expect([await count(0), await count(1)]).toEqual([1, 0]);
  });

  test.each(type === 'Person' ? ['json', 'csv', 'gedcom'] : ['json'])(
    'keeps each plain field through a %s file',
    async (format) => {
      const { records, load } = await withOneAdded();
      const text = await written(records(), format);
      load((await imported(text)).records);
      const kept = sampled.filter(({ kind }) => format === 'json' || kind !== 'reference');
      expect(records()[listName].at(-1)).toMatchObject(
        Object.fromEntries(kept.map((field) => [field.name, sample(field, 0).stored])),
      );
    },
  );
});
