import { expect, test } from 'vitest';
import { WORKLOADS } from '../../bench/workloads.ts';
import { RowCollector } from '../../db/row-collector.ts';
import { directoryVariables } from '../../web/screens/directory/variables.ts';
import { FIRST_PLOTS, homePlots } from '../../web/screens/map/land/plan.ts';
import { generateVillage } from '../files/generate.ts';
import { houseId, openVillage, personId } from '../testing/village.ts';
import { persistedQuery } from './execution/persisted.ts';

// No statistics are ever gathered, so SQLite plans for a million people as it does for these few.
const TOWN = generateVillage({ people: 400, seed: 1 });
const { id: person, residence: house } = TOWN.people.findLast(
  ({ parents, residence }) => parents?.length && residence,
);

/** The steps that SQLite takes for each of a query's statements. */
async function plansOf(query, variables) {
  const { village, statements, change } = openVillage(TOWN);
  await change('move', { person: personId(person), residence: houseId(house === 1 ? 2 : 1) });
  const log = await statements(query, variables);
  const { sqlite } = village.connection;
  const asRun = (sql) => (sqlite.prepare(sql).reader ? new RowCollector(sqlite).wrap(sql) : sql);
  return log.map(({ sql, params }) =>
    sqlite
      .prepare(`explain query plan ${asRun(sql)}`)
      .all(params)
      .map(({ detail }) => detail)
      .filter((step) => !step.endsWith(' collected')),
  );
}

async function screen(folder, name) {
  const artifact = await import(`../../web/screens/${folder}/__generated__/${name}ScreenQuery.graphql.ts`);
  return persistedQuery(artifact.default.params.id);
}

const WALKS_A_TABLE =
  /^SCAN (people|houses|parentage|marriages|event_people|near|far|mine|theirs)\b|AUTOMATIC/;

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
  ['chronicle', 'Chronicle', {}, ['event_people']],
])('the %s screen walks no table', async (folder, name, variables, indexes) => {
  const steps = (await plansOf(await screen(folder, name), variables)).flat();
  expect(steps.filter((step) => WALKS_A_TABLE.test(step))).toEqual([]);
  for (const index of indexes) expect(steps.join('\n')).toContain(index);
});

test('the map reads only the plots in view, and goes straight to those with no house', async () => {
  const variables = { plots: homePlots(), firstPlots: FIRST_PLOTS, person, language: 'en' };
  const steps = (await plansOf(await screen('map', 'Map'), variables)).flat();
  expect(steps.join('\n')).toContain('streets_by_plot');
  expect(steps.join('\n')).toContain('people_with_no_house (house_id=? AND is_dead=?)');
  expect(steps.filter((step) => /^SCAN people USING/.test(step) && !step.includes('headcounts'))).toEqual([]);
});

test.each([
  ['map', 'Map', { plots: homePlots(), firstPlots: FIRST_PLOTS, person: -1, language: 'en' }],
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
  const plans = await plansOf(
    await screen('directory', 'Directory'),
    directoryVariables(new URLSearchParams(search)),
  );
  expect(plans).toContainEqual([
    expect.stringMatching(new RegExp(`INDEX ${index.replace(/[()?]/g, '\\$&')}$`)),
  ]);
});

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
  const [steps] = await plansOf(query, { after });
  expect(
    steps.filter((step) => /SEARCH|SCAN|TEMP/.test(step)).map((step) => step.split('INDEX ')[1]),
  ).toEqual([
    'people_by_family_desc_name (family_key<?)',
    'people_by_family_desc_name (family_key=? AND name_key>?)',
    'people_by_family_desc_name (family_key=? AND name_key=? AND rowid>?)',
  ]);
});

test('a move walks no table', async () => {
  const steps = (await plansOf(WORKLOADS.move.query, { person: personId(person), house: houseId(3) })).flat();
  expect(steps.length).toBeGreaterThan(10);
  expect(steps.filter((step) => WALKS_A_TABLE.test(step))).toEqual([]);
});
