import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { post } from '../testing/process.ts';
import {
  addStreet,
  newSandbox,
  postJson,
  startSite,
  streetsAt,
  subscribe,
  WORKSHOP_STREETS,
  watchClass,
} from '../testing/site.ts';
import { LOCK_WAIT } from '../village/busy.ts';

// The lock is held in the server's own thread. A server that blocked on it would never see it released.

async function start() {
  const { url, folder } = await startSite();
  const [sandbox, other] = [await newSandbox(url), await newSandbox(url)];
  await postJson(`${sandbox}/api/class/place`, { name: 'Siân' });
  const files = {
    village: 'village.sqlite',
    class: 'class.sqlite',
    sandbox: `sandboxes/${basename(sandbox)}.sqlite`,
  };
  function lock(file) {
    const sqlite = new Sqlite(join(folder, files[file])).exec('begin exclusive');
    onTestFinished(() => sqlite.close());
    return () => sqlite.close();
  }
  return { url, sandbox, other, lock };
}

const ADDED = { data: { addStreet: { ok: true } } };
const OK = { status: 200 };
const rename = ({ sandbox }) => postJson(`${sandbox}/api/class/place`, { name: 'Non' });

test.each([
  ['a change', 'village', ({ url }) => addStreet(url), ADDED],
  ['a change', 'sandbox', ({ sandbox }) => addStreet(sandbox), ADDED],
  ['a query', 'sandbox', ({ sandbox }) => streetsAt(sandbox), WORKSHOP_STREETS],
  ['a reset', 'sandbox', ({ sandbox }) => postJson(`${sandbox}/api/reset`), OK],
  ['a download', 'sandbox', ({ sandbox }) => fetch(`${sandbox}/api/export`), OK],
  ['a new subscription', 'sandbox', ({ sandbox }) => subscribe(sandbox), OK],
  ['joining', 'class', rename, OK],
  ['clearing', 'class', ({ url }) => postJson(`${url}/api/class/clear`), OK],
])('%s waits for a lock on the %s, and nobody else does', async (_, file, request, expected) => {
  const site = await start();
  const release = site.lock(file);
  const answered = vi.fn();
  const waiting = request(site).finally(answered);
  await sleep(50);

  expect(await addStreet(site.other)).toMatchObject(ADDED);
  expect(await streetsAt(site.url)).toEqual(WORKSHOP_STREETS);
  expect(answered).not.toHaveBeenCalled();
  release();
  expect(await waiting).toMatchObject(expected);
});

test('a subscription outlasts a lock, and each field of a waiting mutation runs once', async () => {
  const { sandbox, lock } = await start();
  const stream = await subscribe(sandbox);
  const release = lock('sandbox');
  const add = (name) => `${name}: addPerson(input: { name: "${name}", family: "Puw" }) { ok }`;
  const waiting = post(`${sandbox}/graphql`, `mutation { ${add('Non')} ${add('Dewi')} }`);
  // Longer than a subscription waits between looks at the file.
  await sleep(1200);
  release();

  expect(await waiting).toEqual({ data: { Non: { ok: true }, Dewi: { ok: true } } });
  expect(await stream.until('addPerson')).not.toContain('errors');
  expect((await post(`${sandbox}/graphql`, '{ events { totalCount } }')).data.events.totalCount).toBe(2);
});

test('a learner gets their verdict while the class is locked, and the teacher hears of it afterwards', async () => {
  const { url, sandbox, lock } = await start();
  const next = await watchClass(url);
  await next();
  const release = lock('class');
  const answer = { exercise: 'first-query', query: '{ houses { name number } }', variables: '' };
  expect(await postJson(`${sandbox}/api/workshop/check`, answer)).toMatchObject({ problems: [] });
  release();
  expect((await next()).learner.standings['first-query'].isPassed).toBe(true);
});

test('when a lock lasts too long, each request says so, and all is well once it is gone', async () => {
  vi.spyOn(LOCK_WAIT, 'ms', 'get').mockReturnValue(20);
  onTestFinished(() => vi.restoreAllMocks());
  const { url, sandbox, lock } = await start();
  const releases = ['village', 'sandbox', 'class'].map(lock);
  const answers = await Promise.all([
    addStreet(url),
    addStreet(sandbox),
    post(`${sandbox}/graphql`, '{ villageName }'),
    postJson(`${sandbox}/api/reset`),
    fetch(`${sandbox}/api/export`).then((response) => response.json()),
    rename({ sandbox }),
  ]);
  for (const { errors } of answers)
    expect(errors).toMatchObject([
      { message: expect.stringMatching(/^Another program/), extensions: { code: 'STORAGE' } },
    ]);

  for (const release of releases) release();
  for (const place of [url, sandbox]) expect(await addStreet(place)).toMatchObject(ADDED);
});
