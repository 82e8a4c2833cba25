import { expect, onTestFinished, test, vi } from 'vitest';
import { WORKLOADS } from '../../bench/workloads.ts';
import { directoryVariables } from '../../web/screens/directory/variables.ts';
import { FIRST_PLOTS, FIRST_SITES, homePlots } from '../../web/screens/map/land/plan.ts';
import { generateVillage } from '../files/generate.ts';
import { allow } from '../testing/allow.ts';
import { postJson, startSite } from '../testing/site.ts';
import { houseId, openVillage, personId } from '../testing/village.ts';
import { persistedQuery } from './execution/persisted.ts';
import { SLICES } from './execution/time-slice.ts';
import { stopWorkers, workerPids } from './workers/pool.ts';

// No statistics are ever gathered, so SQLite plans for a million people as it does for these few.
const TOWN = generateVillage({ people: 400, seed: 1 });
const { id: person, residence: house } = TOWN.people.findLast(
  ({ parents, residence }) => parents?.length && residence,
);

/**
 * The tables and indexes that a statement reads from one end, with no key to seek to. This looks at
 * SQLite's bytecode, because a query plan calls a table by its alias and words a scan in several ways.
 */
function scansIn(sqlite, { sql, params = [] }) {
  // This starts from one end too, but reads only that row.
  if (/^select max\("id"\) from "\w+"$/.test(sql)) return [];
  const names = new Map(sqlite.prepare('select rootpage, name from sqlite_schema').raw().all());
  const program = sqlite.prepare(`explain ${sql}`).all(params);
  const cursors = new Map(
    program
      .filter(({ opcode }) => /^(OpenRead|OpenWrite|ReopenIdx)$/.test(opcode))
      .map(({ p1, p2 }) => [p1, names.get(p2)]),
  );
  return program.flatMap(({ opcode, p1 }) => (/^(Rewind|Last|Count)$/.test(opcode) && cursors.get(p1)) || []);
}

/** The steps that SQLite takes for each of a query's statements, and all that they scan. */
async function explain(query, variables) {
  const { village, statements, change } = openVillage(TOWN);
  await change('move', { person: personId(person), residence: houseId(house === 1 ? 2 : 1) });
  // The first read after a change makes the timeline, from whole tables.
  await statements('{ population { firstYear } }');
  const log = await statements(query, variables);
  const { sqlite } = village.connection;
  const plans = log.map(({ sql, params }) =>
    sqlite
      .prepare(`explain query plan ${sql}`)
      .all(params)
      .map(({ detail }) => detail),
  );
  const scans = log.flatMap((statement) =>
    scansIn(sqlite, statement)
      .filter((name) => !SMALL.test(name))
      .map((name) => (FIRST_ROWS.test(statement.sql) ? `first rows of ${name}` : name)),
  );
  return { plans, steps: plans.flat().join('\n'), scans: scans.sort() };
}

/** These do not grow with the number of people. */
const SMALL = /^(settings|headcounts|sqlite_sequence)/;

/** With no filter, a page's scan stops when the page is full. */
const FIRST_ROWS = /from "\w+" order by "id" \w+ limit /;

test.each([
  ['select name from people', ['people']],
  ['select 1 from people someone where death_year = 1900', ['people']],
  ['select id from houses order by number_sort', ['houses_by_number']],
  ['select 1 from houses join marriages on year = number where street_id = 1', ['marriages']],
  ['select name from people where house_id = 1', []],
  ['select max("id") from "people"', []],
  ['select max("id") from "people" where death_year = 1900', ['people']],
])('these tests see that `%s` scans %j', (sql, scans) => {
  expect(scansIn(openVillage().village.connection.sqlite, { sql })).toEqual(scans);
});

const MAP = {
  plots: homePlots(),
  detailedPlots: FIRST_PLOTS,
  sites: FIRST_SITES,
  person: -1,
  language: 'en',
};

async function screen(folder, name) {
  const artifact = await import(`../../web/screens/${folder}/__generated__/${name}ScreenQuery.graphql.ts`);
  return persistedQuery(artifact.default.params.id);
}

test.each([
  ['street', 'Street', { databaseId: 1 }, ['houses_by_street', 'people_by_house']],
  ['house', 'House', { databaseId: house }, ['people_by_house', 'people_by_last_house']],
  [
    'person',
    'Person',
    { databaseId: person },
    ['parentage_by_child', 'marriages_by_first', 'event_people_by_person'],
  ],
  [
    'tree',
    'Tree',
    { id: person, ancestors: 3, descendants: 3 },
    ['parentage_by_child', 'parentage_by_parent'],
  ],
  ['related', 'Related', { from: 1, to: person }, ['parentage_by_child', 'marriages_by_second']],
  ['search', 'Search', { q: 'an' }, ['search_index VIRTUAL TABLE INDEX']],
])('the %s screen scans no table', async (folder, name, variables, indexes) => {
  const { steps, scans } = await explain(await screen(folder, name), variables);
  expect(scans).toEqual([]);
  for (const index of indexes) expect(steps).toContain(index);
});

test('the chronicle scans only the events, for its count and its first page', async () => {
  const { steps, scans } = await explain(await screen('chronicle', 'Chronicle'), {});
  expect(scans).toEqual(['events', 'first rows of events']);
  expect(steps).toContain('event_people');
});

test('the map reads only the plots in view, and goes straight to those with no house', async () => {
  const variables = { ...MAP, person };
  const { steps, scans } = await explain(await screen('map', 'Map'), variables);
  expect(steps).toContain('streets_by_plot');
  expect(steps).toContain('people_with_no_house (house_id=? AND is_dead=?)');
  // It counts the streets and the houses. No scan touches people.
  expect(scans).toEqual(['houses_by_number', 'streets_by_plot', 'streets_by_plot']);
});

test.each([
  ['map', 'Map', MAP],
  ['street', 'Streets', {}],
  ['directory', 'Directory', directoryVariables(new URLSearchParams('address=none&status=living'))],
])('the %s screen counts the whole town from the headcounts', async (folder, name, variables) => {
  const statements = await openVillage(TOWN).statements(await screen(folder, name), variables);
  expect(statements.filter(({ sql }) => sql.includes('"headcounts"'))).not.toEqual([]);
  expect(statements.filter(({ sql }) => sql.startsWith('select count(*) from "people"'))).toEqual([]);
});

test.each([
  ['', 'people_by_family_name'],
  ['sort=name', 'people_by_name_family'],
  ['sort=oldest', 'people_by_oldest'],
  ['sort=youngest&bornTo=1950', 'people_by_youngest (youngest_sort>? AND youngest_sort<?)'],
  ['address=known', 'people_by_family_name'],
  ['family=Jones', 'people_by_family_name (family_sort=?)'],
  ['family=Jones&sort=name', 'people_by_family_name (family_sort=?)'],
  ['family=Jones&sort=youngest&status=living', 'people_by_family_youngest (family_sort=?)'],
])('the directory at ?%s reads its page in order from %s', async (search, index) => {
  const { plans, scans } = await explain(
    await screen('directory', 'Directory'),
    directoryVariables(new URLSearchParams(search)),
  );
  // The headcounts have no years, so the count and the families under a filter on years do scan.
  const counts = search.includes('born') ? ['people', 'people_by_family_name'] : [];
  expect(scans).toEqual(index.includes('(') ? counts : [index]);
  expect(plans).toContainEqual([
    expect.stringMatching(new RegExp(`INDEX ${index.replace(/[()?]/g, '\\$&')}$`)),
  ]);
});

test.each(['occupation', 'birthplace'])(
  'the directory looks for part of the %s in its index',
  async (name) => {
    const variables = directoryVariables(new URLSearchParams({ [name]: 'ar' }));
    const { steps, scans } = await explain(await screen('directory', 'Directory'), variables);
    expect(scans).toEqual([]);
    expect(steps).toContain(`people_by_${name}`);
  },
);

test('the directory’s count and families come from the headcounts', async () => {
  const variables = directoryVariables(new URLSearchParams('family=Jones&status=living&sex=female'));
  const statements = await openVillage(TOWN).statements(await screen('directory', 'Directory'), variables);
  expect(statements.filter(({ sql }) => sql.includes('"headcounts"'))).toHaveLength(2);
  expect(statements.filter(({ sql }) => sql.includes('count(*) from "people" where (('))).toEqual([]);
});

test('a page after a cursor seeks to it on every key, and sorts nothing', async () => {
  const query = `query ($after: String) {
    allPeople(first: 1, after: $after, orderBy: [{field: family, direction: desc}, {field: name}]) { pageInfo { endCursor } }
  }`;
  const after = (await openVillage(TOWN).data(query)).allPeople.pageInfo.endCursor;
  const [steps] = (await explain(query, { after })).plans;
  expect(
    steps.filter((step) => /SEARCH|SCAN|TEMP/.test(step)).map((step) => step.split('INDEX ')[1]),
  ).toEqual([
    'people_by_family_desc_name (family_key<?)',
    'people_by_family_desc_name (family_key=? AND name_key>?)',
    'people_by_family_desc_name (family_key=? AND name_key=? AND rowid>?)',
  ]);
});

test('a move scans no table', async () => {
  const { plans, scans } = await explain(WORKLOADS.move.query, {
    person: personId(person),
    house: houseId(3),
  });
  expect(plans.flat().length).toBeGreaterThan(10);
  expect(scans).toEqual([]);
});

test('SQLite plans each statement only once', async () => {
  const { village, statements } = openVillage(TOWN);
  const family = TOWN.people[0].family;
  const log = [
    ...(await statements(await screen('person', 'Person'), { databaseId: person })),
    ...(await statements(WORKLOADS.directory.query, { family, born: 1000 })),
    ...(await statements(WORKLOADS.hit.query, { q: family })),
  ];
  // Each time that a statement has been planned, better-sqlite3 makes a function to build its rows.
  const makeFunction = vi.spyOn(globalThis, 'Function');
  onTestFinished(() => makeFunction.mockRestore());
  const plannedAgain = (run) =>
    log.filter((statement) => {
      const again = run(statement);
      again();
      makeFunction.mockClear();
      again();
      return makeFunction.mock.calls.length > 0;
    });
  const { connection } = village;
  const directly = ({ sql, params }) => {
    const statement = connection.sqlite.prepare(sql);
    return () => statement.all(params);
  };
  expect(plannedAgain(directly)).not.toEqual([]);
  expect(
    plannedAgain(
      ({ sql, params }) =>
        () =>
          connection.execute('objects', sql, params),
    ),
  ).toEqual([]);
  expect(connection.execute('objects', `select 'a = ?' as "b = ?"`)).toEqual([{ 'b = ?': 'a = ?' }]);
});

test.each([
  ['map', 'Map', MAP],
  ['person', 'Person', { databaseId: 17 }],
  ['directory', 'Directory', directoryVariables(new URLSearchParams())],
])(
  'on the slowest laptop, the workshop village’s %s screen needs no worker',
  async (folder, name, variables) => {
    await stopWorkers();
    const { url } = await startSite();
    allow(SLICES, { whole: { ...SLICES.whole, ms: 0 }, short: { ms: Infinity, steps: 0 } });
    const answer = await postJson(`${url}/graphql`, { query: await screen(folder, name), variables });
    expect(answer.errors).toBeUndefined();
    expect(workerPids()).toEqual([]);
  },
);
