import { address, fold, fullName } from '../../server/village/names.ts';
import { RANGE, searchPhrase } from '../../server/village/search-index.ts';
import { fromId, groupBy, open, pageOf, serve, toId } from './shared.ts';

// No GraphQL at all: a hand-written function for each operation, over prepared statements.

const sqlite = open(process.argv[2] ?? '');

function prepared<Row extends unknown[]>(sql: string) {
  const statement = sqlite.prepare<unknown[], Row>(sql).raw();
  return (...params: unknown[]) => statement.all(...params);
}

type Person = [id: number, name: string, family: string, owner: number];
type House = [id: number, number: number | null, name: string | null, street: string];
type Resident = [
  id: number,
  name: string,
  family: string,
  birthYear: number | null,
  nameKey: string,
  ...House,
];

const IDS = '(select value from json_each(?))';
const HOUSE = 'houses.id, number, houses.name, streets.name';
const RESIDENT = `select people.id, people.name, family, birth_year, people.name_key, ${HOUSE}
  from people left join houses on houses.id = house_id left join streets on streets.id = street_id`;

const streetById = prepared<[string]>('select name from streets where id = +?');
const housesOn = prepared<[number, number | null, string | null]>(
  'select id, number, name from houses where street_id = +? order by number_sort, id limit 26',
);
const houseById = prepared<House>(
  `select ${HOUSE} from houses join streets on streets.id = street_id where houses.id = +?`,
);
const residentsIn = prepared<Person>(
  `select id, name, family, house_id from people where house_id in ${IDS} order by house_id, id`,
);
const residentCount = prepared<[number]>('select count(*) from people where house_id = +?');
const childrenOf =
  prepared<Person>(`select people.id, name, family, parent_id from parentage join people on people.id = child_id
  where parent_id in ${IDS} order by parent_id, child_id`);
const parentsOf = prepared<Person>(
  'select id, name, family, 0 from people where id in (select parent_id from parentage where child_id = +?)',
);
const siblingsOf = prepared<Person>(`select id, name, family, 0 from people where id != ? and id in (
  select child_id from parentage where parent_id in (select parent_id from parentage where child_id = +?))`);
const personById = prepared<Resident>(`${RESIDENT} where people.id = +?`);
const directory = prepared<Resident>(
  `${RESIDENT} where family_sort = +? and birth_year >= ? order by people.name_key, people.id limit 26`,
);
const hits = prepared<[number, string | null, string]>(`select hit.rowid, name, family
  from (select rowid from search_index where search_index match ? order by rowid limit 21) hit left join people on people.id = hit.rowid`);
const homeOf = prepared<[number | null]>('select house_id from people where id = +? and not is_dead');
const setHome = sqlite.prepare('update people set house_id = ? where id = +?');
const addEvent = sqlite.prepare(`insert into events (at, story, edits, stands) values (?, ?, '[]', 1)`);

const named = (id: number, name: string, family: string) => ({
  id: toId('Person', id),
  fullName: fullName({ name, family }),
});
const people = (rows: Person[] = []) => ({
  edges: rows.slice(0, 10).map(([id, name, family]) => ({ node: named(id, name, family) })),
});
const house = ([id, number, name, street]: House) => ({
  id: toId('House', id),
  name: address({ number, name }, street),
});
const resident = ([id, name, family, birthYear, , ...home]: Resident) => ({
  ...named(id, name, family),
  birthYear,
  residence: home[0] && house(home),
});
const counted = (id: number | null) =>
  id && { id: toId('House', id), residents: { totalCount: residentCount(id)[0]?.[0] } };

function connection<Row>(
  rows: Row[],
  first: number,
  keysOf: (row: Row) => unknown[],
  show: (row: Row) => object,
) {
  const page = pageOf(rows, first, keysOf);
  const edges = page.edges.map(({ node, cursor }) => ({ cursor: cursor(), node: show(node) }));
  return { pageInfo: { hasNextPage: page.hasNextPage, endCursor: edges.at(-1)?.cursor ?? null }, edges };
}

function found([rowid, name, family]: [number, string | null, string]) {
  const id = rowid % RANGE;
  if (name !== null) return { __typename: 'Person', ...named(id, name, family) };
  if (rowid < 2 * RANGE) return { __typename: 'House', ...houseById(id).map(house)[0] };
  return { __typename: 'Street', id: toId('Street', id), name: streetById(id)[0]?.[0] };
}

const move = sqlite.transaction((person: number, to: number) => {
  const [home] = homeOf(person);
  const [residence] = houseById(to).map(house);
  if (!home || !residence) return { ok: false };
  setHome.run(to, person);
  addEvent.run(new Date().toISOString(), JSON.stringify({ person, from: home[0], to }));
  return {
    ok: true,
    person: { id: toId('Person', person), residence },
    from: counted(home[0]),
    to: counted(to),
  };
});

type Variables = { id: number; family: string; born: number; q: string; person: string; house: string };

const OPERATIONS: Record<string, (variables: Variables) => object> = {
  Street({ id }) {
    const street = streetById(id)[0]?.[0] ?? '';
    const houses = housesOn(id);
    const living = residentsIn(JSON.stringify(houses.slice(0, 25).map(([houseId]) => houseId)));
    const residents = groupBy(living, (row) => row[3]);
    const children = groupBy(
      childrenOf(JSON.stringify(living.map(([personId]) => personId))),
      (row) => row[3],
    );
    const show = ([houseId, number, name]: (typeof houses)[number]) => {
      const here = residents.get(houseId) ?? [];
      const edges = here.slice(0, 10).map(([personId, given, family]) => ({
        node: {
          id: toId('Person', personId),
          fullName: fullName({ name: given, family }),
          relationships: people(children.get(personId)),
        },
      }));
      return {
        id: toId('House', houseId),
        name: address({ number, name }, street),
        residents: { totalCount: here.length, edges },
      };
    };
    return {
      street: {
        id: toId('Street', id),
        name: street,
        houses: connection(houses, 25, (row) => [row[1], row[0]], show),
      },
    };
  },
  Person({ id }) {
    const [row] = personById(id);
    if (!row) return { person: null };
    const { residence, ...person } = resident(row);
    const here = residentsIn(`[${row[5]}]`);
    return {
      person: {
        ...person,
        residence: residence && { ...residence, residents: { totalCount: here.length, ...people(here) } },
        parents: people(parentsOf(id)),
        children: people(childrenOf(`[${id}]`)),
        siblings: people(siblingsOf(id, id)),
      },
    };
  },
  Directory: ({ family, born }) => ({
    allPeople: connection(directory(fold(family), born), 25, (row) => [row[4], row[0]], resident),
  }),
  Search: ({ q }) => ({ search: connection(hits(searchPhrase(q)), 20, (row) => [row[0]], found) }),
  Move: (variables) => ({ move: move.immediate(fromId(variables.person), fromId(variables.house)) }),
};

serve((request, response) => {
  const chunks: Buffer[] = [];
  request.on('data', (chunk) => chunks.push(chunk));
  request.on('end', () => {
    const { operationName, variables } = JSON.parse(Buffer.concat(chunks).toString());
    response
      .setHeader('content-type', 'application/json')
      .end(JSON.stringify({ data: OPERATIONS[operationName]?.(variables) }));
  });
});
