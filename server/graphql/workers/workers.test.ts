import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { generateVillage } from '../../files/generate.ts';
import { allow } from '../../testing/allow.ts';
import { post, serve, skipOnWindows } from '../../testing/process.ts';
import {
  addStreet,
  CLERK,
  newSandbox,
  PASSWORD,
  postJson,
  scratchFolder,
  startSite,
} from '../../testing/site.ts';
import { personId } from '../../testing/village.ts';
import { ALLOWED, Budget } from '../../village/queries/budget.ts';
import { replaceVillage } from '../../village/replace.ts';
import { runExample } from '../../workshop/throwaway.ts';
import { LIMITS } from '../execution/limits.ts';
import { SLICES } from '../execution/time-slice.ts';
import { stopWorkers, workerPids } from './pool.ts';

beforeEach(stopWorkers);

/** Makes every query that reads anything a slow one. */
const noSlice = () => allow(SLICES, { whole: { ms: 0, steps: 0 }, short: { ms: 0, steps: 0 } });

const NAMES = '{ allPeople { totalCount nodes { name notes residence { name } } } }';
const neighbours = (depth) =>
  depth === 0
    ? 'name'
    : `residence { street { houses { nodes { residents { nodes { ${neighbours(depth - 1)} } } } } } }`;
const RUNAWAY = `{ allPeople { nodes { ${neighbours(8)} } } }`;

test('a quick query starts no worker, and a slow one gets the same answer from one', async () => {
  const { url } = await startSite();
  const asked = [
    ['/graphql', NAMES],
    ['/plain/graphql', '{ people { name } }'],
    ['/graphql', '{ streets { name } allPeople(first: -1) { totalCount } }'],
    ['/graphql', '{ streets { name } person(id: "junk") { name } }'],
  ];
  const askAll = () => Promise.all(asked.map(([path, query]) => postJson(url + path, { query })));
  allow(SLICES, { whole: { ms: Infinity, steps: 0 } });
  const quick = await askAll();
  expect(workerPids()).toEqual([]);

  noSlice();
  expect(await askAll()).toEqual(quick);
  expect(workerPids()).not.toEqual([]);
  const stream = await fetch(`${url}/graphql?query={streets{name}}`, {
    headers: { accept: 'text/event-stream' },
  });
  expect(await stream.text()).toContain('data: {"data":{"streets":[{"name":"Afon Stryd"}');
});

test('in a worker, a visitor sees nobody private and no SQL, and the clerk sees both', async () => {
  const { url, village } = await startSite({ password: PASSWORD });
  const people = [
    { id: 1, name: 'Mair', notes: 'Nodyn cudd' },
    { id: 2, name: 'Cyfrinach', private: true },
  ];
  replaceVillage(village, { name: 'Llanbrawf', streets: [], houses: [], people, marriages: [] });
  noSlice();
  const ask = (headers) => post(`${url}/graphql`, NAMES, {}, { 'pentref-debug': 'sql', ...headers });

  const { data, extensions } = await ask(CLERK);
  expect(data.allPeople.nodes).toMatchObject([{ notes: 'Nodyn cudd' }, { name: 'Cyfrinach' }]);
  expect(extensions.sql.map(({ rows }) => rows)).toEqual([1, 2, 0]);
  expect(await ask()).toEqual({
    data: { allPeople: { totalCount: 1, nodes: [{ name: 'Mair', notes: null, residence: null }] } },
  });
});

test('a worker reads what was just written, in the village and in a sandbox', async () => {
  const { url } = await startSite();
  noSlice();
  for (const [n, address] of [url, await newSandbox(url), url].entries()) {
    await addStreet(address, `Heol ${n}`);
    const { data } = await post(`${address}/graphql`, '{ streets { name } }');
    expect(data.streets.slice(3).map(({ name }) => name)).toEqual(
      [['Heol 0'], ['Heol 1'], ['Heol 0', 'Heol 2']][n],
    );
  }
});

test('a runaway query is refused by the worker’s limits, also as a lesson’s example', async () => {
  const { url } = await startSite();
  const refusal = { data: null, errors: [{ extensions: { code: 'LIMIT_EXCEEDED' } }] };
  expect(await runExample('relay', { query: RUNAWAY, variables: '' })).toMatchObject(refusal);
  expect(workerPids()).toHaveLength(1);
  expect(await post(`${url}/graphql`, RUNAWAY)).toMatchObject(refusal);
});

test('a village with too many slow queries waiting is told so, and another is not', async () => {
  const { url } = await startSite();
  const sandbox = await newSandbox(url);
  noSlice();
  allow(LIMITS, { slowQueriesPerVillage: 1 });
  const answers = await Promise.all(
    [url, url, sandbox].map((at) => postJson(`${at}/graphql`, { query: RUNAWAY })),
  );
  expect(answers.map(({ status, errors }) => `${status} ${errors[0].extensions.code}`).sort()).toEqual([
    '200 LIMIT_EXCEEDED',
    '200 LIMIT_EXCEEDED',
    '503 BUSY',
  ]);
  expect(answers[2].status).toBe(200);
});

test.each(['starting', 'working'])(
  'a worker that dies while %s gives an error, and is replaced',
  async (when) => {
    const { url } = await startSite();
    noSlice();
    if (when === 'working') await post(`${url}/graphql`, NAMES);
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => logged.mockRestore());
    const doomed = postJson(`${url}/graphql`, { query: RUNAWAY });
    // By the last of these, the runaway has been handed over.
    for (let i = 0; i < 3; i++) await post(`${url}/graphql`, '{ __typename }');
    await vi.waitFor(() => process.kill(workerPids()[0], 'SIGKILL'));

    expect(await doomed).toMatchObject({ status: 503, errors: [{ extensions: { code: 'WORKER_STOPPED' } }] });
    expect((await post(`${url}/graphql`, NAMES)).data.allPeople.totalCount).toBe(18);
    expect(logged).toHaveBeenCalledOnce();
  },
);

test('a worker that dies while idle harms nobody', async () => {
  const { url } = await startSite();
  noSlice();
  await post(`${url}/graphql`, NAMES);
  process.kill(workerPids()[0], 'SIGKILL');
  await vi.waitFor(() => expect(workerPids()).toEqual([]), 20_000);
  expect((await post(`${url}/graphql`, NAMES)).data.allPeople.totalCount).toBe(18);
});

test('the timeline of a large town is made in a worker, and follows a change', async () => {
  const { url, village } = await startSite();
  const town = generateVillage({ people: 5200, seed: 1 });
  replaceVillage(village, town);
  allow(SLICES, { whole: { ms: 799, steps: Infinity } });
  const { id } = town.people.findLast(({ residence }) => residence);
  const query = `{ person(databaseId: ${id}) { household { members { id } } } }`;
  expect(JSON.stringify(await post(`${url}/graphql`, query))).toContain(personId(id));
  expect(workerPids()).toHaveLength(1);

  await post(`${url}/graphql`, `mutation { recordDeath(input: { person: "${personId(id)}" }) { ok } }`);
  expect(await post(`${url}/graphql`, query)).toEqual({ data: { person: { household: null } } });
});

test('a town of a million is allowed ten times as long', () => {
  allow(ALLOWED, { ms: 1 });
  const spin = (budget) => () => {
    for (;;) budget.checkTime();
  };
  expect(spin(new Budget({ people: 18 }))).toThrow('more than 1 ms');
  expect(spin(new Budget({ people: 1_000_000 }))).toThrow('more than 10 ms');
});

test('a server that has used a worker leaves its whole village in one file', async (context) => {
  skipOnWindows(context, 'a process cannot be asked to stop');
  const data = scratchFolder();
  const server = await serve(data);
  await addStreet(server.url);
  await post(`${server.url}/graphql`, RUNAWAY);
  expect(await server.stop()).toBe(0);
  expect(existsSync(join(data, 'village.sqlite-wal'))).toBe(false);
});
