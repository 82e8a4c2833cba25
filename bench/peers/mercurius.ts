import Fastify from 'fastify';
import mercurius, { type IResolvers, type MercuriusLoaders } from 'mercurius';
import { disablePretenuring } from '../../server/cli/pretenuring.ts';
import { address, fold, fullName } from '../../server/village/names.ts';
import { RANGE, SEARCHED, searchPhrase } from '../../server/village/search-index.ts';
import { byId, type Directory, type First, pageResolvers } from './resolvers.ts';
import { fromId, groupBy, open, pageOf, toId } from './shared.ts';
import { typeDefs } from './type-defs.ts';

// Fastify and Mercurius, tuned: its JIT on, and its loaders over prepared SQL that reads only the
// columns that the workloads need.

disablePretenuring();
const sqlite = open(process.argv[2] ?? '');

function prepared<Row>(sql: string) {
  const statement = sqlite.prepare<unknown[], Row>(sql);
  return (...params: unknown[]) => statement.all(...params);
}

type Person = { id: number; name: string; family: string; birthYear: number | null; houseId: number | null };
type House = { id: number; number: number | null; name: string | null; street: string };
type Street = { id: number; name: string };
type Owned = Person & { owner: number };

const IDS = '(select value from json_each(?))';
// Without the `+`, here and in an ordered `= ?`, SQLite would plan the statement again on each run.
const LIMIT = 'limit +?';
const PERSON = 'people.id, name, family, birth_year as birthYear, house_id as houseId';
const HOUSES = `select houses.id, number, houses.name, streets.name as street
  from houses join streets on streets.id = street_id`;

const streetsById = prepared<Street>(`select id, name from streets where id in ${IDS}`);
const housesById = prepared<House>(`${HOUSES} where houses.id in ${IDS}`);
const peopleById = prepared<Person>(`select ${PERSON} from people where id in ${IDS}`);
const housesOn = prepared<House>(`${HOUSES} where street_id = +? order by number_sort, houses.id ${LIMIT}`);
const residentsIn = prepared<Person>(
  `select ${PERSON} from people where house_id in ${IDS} order by house_id, id`,
);
const linked = (from: string, to: string) =>
  prepared<Owned>(`select ${PERSON}, ${from} as owner from parentage join people on people.id = ${to}
    where ${from} in ${IDS} order by ${from}, ${to}`);
const RELATIVES = {
  parent: linked('child_id', 'parent_id'),
  child: linked('parent_id', 'child_id'),
  sibling: prepared<Owned>(`select ${PERSON}, owner.value as owner from json_each(?) owner cross join people
    where people.id != owner.value and people.id in (select child_id from parentage
      where parent_id in (select parent_id from parentage where child_id = owner.value))`),
};
const directory = prepared<Person & { nameKey: string }>(`select ${PERSON}, name_key as nameKey from people
  where family_sort = +? and birth_year >= ? order by name_key, id ${LIMIT}`);
const hits = prepared<{ rowid: number }>(
  `select rowid from search_index where search_index match ? order by rowid ${LIMIT}`,
);
const setHome = sqlite.prepare('update people set house_id = ? where id = +? and not is_dead');
const addEvent = sqlite.prepare(`insert into events (at, story, edits, stands) values (?, ?, '[]', 1)`);

const move = sqlite.transaction((personId: number, houseId: number) => {
  const [person] = peopleById(`[${personId}]`);
  const [to] = housesById(`[${houseId}]`);
  if (!person || !to || setHome.run(houseId, personId).changes === 0) return { ok: false };
  addEvent.run(new Date().toISOString(), JSON.stringify({ personId, from: person.houseId, to: houseId }));
  return { ok: true, person: { ...person, houseId }, from: housesById(`[${person.houseId}]`)[0], to };
});

const indexed = <Row extends { id: number }>(rows: Row[]) =>
  new Map<number | null, Row>(rows.map((row) => [row.id, row]));
const BY_ID = { Person: peopleById, House: housesById, Street: streetsById };

function search(q: string, first: number) {
  const found = hits(searchPhrase(q), first + 1);
  const rows = SEARCHED.flatMap((__typename, i) => {
    const ids = found
      .filter(({ rowid }) => Math.floor(rowid / RANGE) === i)
      .map(({ rowid }) => rowid % RANGE);
    if (ids.length === 0) return [];
    return BY_ID[__typename](JSON.stringify(ids)).map((row) =>
      Object.assign(row, { __typename, rowid: i * RANGE + row.id }),
    );
  });
  return pageOf(rows, first, (row) => [row.rowid]);
}

const resolvers = {
  Query: {
    street: (_: unknown, args: { databaseId: number }) => streetsById(`[${args.databaseId}]`)[0],
    person: (_: unknown, args: { databaseId: number }) => peopleById(`[${args.databaseId}]`)[0],
    allPeople(_: unknown, { first, filter }: Directory) {
      const rows = directory(fold(filter.family.iexact), filter.birthYear.gte, first + 1);
      return pageOf(rows, first, (row) => [row.nameKey, row.id]);
    },
    search: (_: unknown, { q, first }: First & { q: string }) => search(q, first),
  },
  Mutation: {
    move: (_: unknown, { input }: { input: { person: string; residence: string } }) =>
      move.immediate(fromId(input.person), fromId(input.residence)),
  },
  Street: {
    id: (street: Street) => toId('Street', street.id),
    houses: (street: Street, { first }: First) =>
      pageOf(housesOn(street.id, first + 1), first, (row) => [row.number, row.id]),
  },
  House: {
    id: (house: House) => toId('House', house.id),
    name: (house: House) => address(house, house.street),
  },
  Person: { id: (person: Person) => toId('Person', person.id), fullName },
  ...pageResolvers,
};

/** A loader's cache is keyed by each row as JSON, which costs more than it saves here. */
const uncached = <Row, Args>(load: (queries: { obj: Row; params: Args }[]) => unknown[]) => ({
  loader: async (queries: { obj: Row; params: Args }[]) => load(queries),
  opts: { cache: false },
});

const loaders = {
  House: {
    residents: uncached<House, First>((queries) => {
      const rows = residentsIn(JSON.stringify(queries.map(({ obj }) => obj.id)));
      const groups = groupBy(rows, (row) => row.houseId);
      return queries.map(({ obj, params }) => {
        const here = groups.get(obj.id) ?? [];
        return { edges: pageOf(here, params.first, byId).edges, totalCount: here.length };
      });
    }),
  },
  Person: {
    residence: uncached<Person, object>((queries) => {
      const houses = indexed(housesById(JSON.stringify(queries.map(({ obj }) => obj.houseId))));
      return queries.map(({ obj }) => houses.get(obj.houseId) ?? null);
    }),
    relationships: uncached<Person, First & { relationship: keyof typeof RELATIVES }>((queries) => {
      const ids = JSON.stringify([...new Set(queries.map(({ obj }) => obj.id))]);
      const groups: Partial<Record<string, Map<number | null, Owned[]>>> = {};
      return queries.map(({ obj, params: { relationship, first } }) => {
        groups[relationship] ??= groupBy(RELATIVES[relationship](ids), (row) => row.owner);
        return pageOf(groups[relationship].get(obj.id) ?? [], first, byId);
      });
    }),
  },
};

const options = {
  schema: typeDefs,
  resolvers: resolvers as IResolvers,
  loaders: loaders as MercuriusLoaders,
  jit: 1,
  compilerOptions: { disableLeafSerialization: true, disablingCapturingStackErrors: true },
};
const app = Fastify().register(mercurius, options);
console.log(`${await app.listen({ host: '127.0.0.1', port: 0 })}/graphql`);
