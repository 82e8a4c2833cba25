import fc from 'fast-check';
import { createOperationDescriptor, Environment, fetchQuery, getStorageKey } from 'relay-runtime';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { apis } from '../../../server/graphql/api.ts';
import { relaySchema } from '../../../server/graphql/schema.ts';
import { changes, holds, villages } from '../../../server/testing/random.ts';
import { houseId, ids, openVillage, personId, streetId } from '../../../server/testing/village.ts';
import { ENTITIES } from '../../../server/village/entities/registry.ts';

// The explorer's own queries and store, against a real server. e2e/store.spec.ts does the same through its screens.

vi.stubGlobal('location', { pathname: '/' });
const { environment } = await import('./environment.ts');
const { invalidate, invalidateAndRefetch, lastRefetch } = await import('./invalidation.ts');
const artifacts = Object.values(
  import.meta.glob('../../screens/**/__generated__/*Query.graphql.ts', { eager: true, import: 'default' }),
);

const query = (name, variables = {}) =>
  createOperationDescriptor(
    artifacts.find(({ params }) => params?.name === `${name}Query`),
    variables,
  );
const person = (databaseId) => query('PersonScreen', { databaseId });
const house = (databaseId) => query('HouseScreen', { databaseId });
const directory = (filter, field) =>
  query('DirectoryScreen', { filter, anyFamily: filter, orderBy: [{ field }], isCounted: true });
const map = (person, year) =>
  query('MapScreen', {
    plots: [0, 1, 2, 3, 4],
    detailedPlots: [0, 1],
    distantPlots: [2],
    sites: [0, 1, 2, 3],
    person,
    year,
    language: 'en',
  });

const SCREENS = {
  map: map(-1),
  'map of 2': map(2),
  'map of 2 in 2001': map(2, 2001),
  district: query('District', { plots: [3, 4, 5] }),
  terraces: query('Terraces', { id: streetId(1), withFaces: true }),
  streets: query('StreetsScreen'),
  chronicle: query('ChronicleScreen'),
  search: query('SearchScreen', { q: 'n' }),
  directory: directory({}, 'name'),
  married: directory({ isMarried: true }, 'birthYear'),
  unhoused: directory({ not: { residence: {} } }, 'family'),
  viewer: query('HouseScreen', { databaseId: -1 }),
};
for (const id of [1, 2, 4]) SCREENS[`street ${id}`] = query('StreetScreen', { databaseId: id });
for (const id of [1, 2, 5, 9]) SCREENS[`house ${id}`] = house(id);
for (const name of ['Street', 'House', 'Person'])
  SCREENS[`${name} in 1990`] = query(`${name}Screen`, { databaseId: 1, year: 1990, isPast: true });
for (const id of [1, 3, 6, 12, 17]) {
  SCREENS[`person ${id}`] = person(id);
  SCREENS[`tree ${id}`] = query('TreeScreen', { id, ancestors: 1, descendants: 1 });
  SCREENS[`related ${id}`] = query('RelatedScreen', { from: id, to: 4 });
  SCREENS[`grandchildren ${id}`] = query('RelativesRefetch', {
    id: personId(id),
    relationship: 'grandchild',
    isChosen: true,
  });
}

/** Points the network at a village of the test's own. `intercept` may answer a request in its place. */
function connect(intercept) {
  const village = openVillage();
  vi.stubGlobal('fetch', async (_, { signal, ...request }) => {
    const ask = () =>
      apis.relay.fetch('http://localhost/graphql', request, { village: village.village, viewer: 'clerk' });
    return intercept?.(JSON.parse(request.body), ask) ?? ask();
  });
  invalidate(null);
  return village;
}

const load = (into, { request }) => fetchQuery(into, request.node, request.variables).toPromise();
const isStale = (operation) => environment.check(operation).status !== 'available';

async function show(...operations) {
  const retained = operations.map((operation) => environment.retain(operation));
  onTestFinished(() => retained.forEach(({ dispose }) => void dispose()));
  for (const operation of operations) await load(environment, operation);
}

/** All that a store has for a query, through every fragment. */
function contents(of, { root: { node, variables, dataID } }) {
  const source = of.getStore().getSource();
  const read = (record, selections) =>
    selections.flatMap((field) => {
      if (field.kind === 'Condition')
        return variables[field.condition] === field.passingValue ? read(record, field.selections) : [];
      if (field.kind === 'InlineFragment')
        return field.abstractKey || field.type === record.__typename ? read(record, field.selections) : [];
      if (!field.kind.endsWith('Field') || field.name === 'version') return [];
      const value = record[getStorageKey(field, variables)];
      const links = value?.__refs ?? (value?.__ref && [value.__ref]);
      return { [field.name]: links ? links.map((id) => read(source.get(id), field.selections)) : value };
    });
  return read(source.get(dataID), node.selections);
}

const AFFECTED = 'event { affected { ids fields } }';

afterEach(() => vi.useRealTimers());

test.each([
  [
    'updateStreet',
    { street: streetId(3), name: 'Y Cei' },
    ['map', 'streets', 'chronicle', 'search', 'house 9', 'person 17'],
  ],
  ['addHouse', { street: streetId(2), number: 9 }, ['map', 'streets', 'chronicle', 'search']],
  [
    'move',
    { person: ids.Owain, residence: houseId(9) },
    ['map', 'streets', 'chronicle', 'search', 'street 1', 'house 9', 'person 17', 'terraces'],
  ],
  [
    'marry',
    { person: ids.Owain, spouse: ids.Tristan, moveIn: false },
    ['map', 'streets', 'chronicle', 'search', 'street 1', 'related 1', 'terraces'],
  ],
])('%s leaves fresh the screens that it does not touch', async (name, input, stale) => {
  const screens = [
    ...['map', 'streets', 'chronicle', 'search', 'street 1', 'house 1', 'house 9'],
    ...['person 1', 'person 17', 'tree 1', 'related 1', 'viewer', 'terraces'],
  ];
  const village = connect();
  await show(...screens.map((screen) => SCREENS[screen]));
  invalidate((await village.change(name, input, AFFECTED)).event.affected);
  expect(screens.filter((screen) => isStale(SCREENS[screen]))).toEqual(stale);
});

test('after any changes and undos, a query that is not stale equals a fresh load', async () => {
  const village = connect();
  await show(...Object.values(SCREENS));
  const oftenRefused = changes.filter(([name]) => /divorce|removeStreet|removeHouse/.test(name));
  const step = fc.record({
    change: fc.oneof({ weight: 3, arbitrary: changes }, oftenRefused),
    undo: fc.oneof({ weight: 3, arbitrary: fc.constant(null) }, fc.nat()),
    reload: fc.nat(),
  });
  const kinds = new Set();
  let compared = 0;

  // In a smaller village, most changes name someone or somewhere that is not there.
  const roomy = villages.filter(({ people, houses }) => people.length >= 10 && houses.length >= 4);

  await holds(10, roomy, fc.array(step, { minLength: 25, maxLength: 25 }), async (records, steps) => {
    village.load({ ...records, streets: [...records.streets, { id: 5, name: 'Lôn Wag' }] });
    invalidate(null);
    const events = [];
    for (const { change, undo, reload } of steps) {
      // Some stay stale through several changes, as screens do that are not on show.
      for (const [index, operation] of Object.values(SCREENS).entries())
        if (isStale(operation) && (index + reload) % 4 > 0) await load(environment, operation);

      const isUndo = undo !== null && events.length > 0;
      const [name, input] = isUndo ? ['undo', { event: events.splice(undo % events.length, 1)[0] }] : change;
      const { event } = await village.change(name, input, AFFECTED);
      if (!event) continue;
      if (!isUndo) events.push(event.id);
      kinds.add(name);
      invalidate(event.affected);

      const fresh = new Environment({ network: environment.getNetwork() });
      for (const [screen, operation] of Object.entries(SCREENS)) {
        if (isStale(operation)) continue;
        await load(fresh, operation);
        expect(contents(environment, operation), `${screen} after ${name}`).toEqual(
          contents(fresh, operation),
        );
        compared++;
      }
    }
  });
  // The random villages have no entity that a learner has added.
  const added = ENTITIES.map(({ type }) => type).filter(
    (type) => !['Street', 'House', 'Person'].includes(type),
  );
  const mutations = Object.keys(relaySchema.getMutationType().getFields());
  expect([...kinds].sort()).toEqual(
    mutations.filter((name) => !added.some((type) => name.endsWith(type))).sort(),
  );
  expect(compared).toBeGreaterThan(1000);
});

test.each([
  ['an error', 1, () => Response.json({ errors: [{ message: 'Unexpected error.' }] })],
  ['a network failure', 4, () => Promise.reject(new TypeError('Failed to fetch'))],
])('a refetch that meets %s is sent %i times, and the others are stored', async (_, times, fail) => {
  let failures = null;
  const village = connect(({ variables }) =>
    variables.databaseId === 1 && failures?.push(1) ? fail() : null,
  );
  await show(house(1), house(2));
  await village.change('updateStreet', { street: streetId(1), name: 'Y Cei' });

  failures = [];
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  await invalidateAndRefetch(null);
  expect(JSON.stringify(contents(environment, house(2)))).toContain('2 Y Cei');
  await vi.advanceTimersByTimeAsync(600_000);
  expect(failures).toHaveLength(times);
  expect(lastRefetch.get()).toEqual({ hasFailed: true });
});

test('a slow answer from before a change is not taken for fresh', async () => {
  const [answered, released] = [Promise.withResolvers(), Promise.withResolvers()];
  const village = connect(async (_, ask) => {
    const response = await ask();
    answered.resolve();
    await released.promise;
    return response;
  });
  const shown = show(house(1));
  await answered.promise;
  const { event } = await village.change('updateStreet', { street: streetId(1), name: 'Y Cei' }, AFFECTED);
  const caughtUp = invalidateAndRefetch(event.affected);
  released.resolve();
  await Promise.all([shown, caughtUp]);
  expect(JSON.stringify(contents(environment, house(1)))).toContain('1 Y Cei');
});

test('a wedding makes stale the answer that two other people are not related', async () => {
  const village = connect();
  await village.change('haveChild', { parent: ids.Nia, name: 'Mali' });
  const related = query('RelatedScreen', { from: 19, to: 1 });
  await show(related);
  expect(JSON.stringify(contents(environment, related))).toContain('"kinship":null');

  const { event } = await village.change('marry', { person: ids.Nia, spouse: personId(3) }, AFFECTED);
  invalidate(event.affected);
  expect(isStale(related)).toBe(true);
});
