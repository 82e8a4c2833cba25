import { EventEmitter, once } from 'node:events';
import { existsSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import {
  addStreet,
  BROWSER,
  CLERK,
  newSandbox,
  PASSWORD,
  postJson,
  startSite,
  streetsAt,
  subscribe,
  WORKSHOP_STREETS,
} from '../../testing/site.ts';
import { RATE } from './limits.ts';

const fileOf = (folder, sandbox, extension = 'sqlite') =>
  join(folder, 'sandboxes', `${basename(sandbox)}.${extension}`);
const reset = (url, headers) => fetch(`${url}/api/reset`, { method: 'POST', headers });

const exists = async (sandbox) => (await fetch(`${sandbox}/api/session`)).ok;

async function usedSandbox(url) {
  const sandbox = await newSandbox(url);
  await streetsAt(sandbox);
  return sandbox;
}

function leaveUnused(file, days) {
  const then = new Date(Date.now() - days * 86_400_000);
  utimesSync(file, then, then);
}

test('a visitor gets a workshop village of their own, with nothing of the main one or anyone else’s', async () => {
  const { url, send } = await startSite({ password: PASSWORD });
  await addStreet(url, 'Stryd y Clerc', CLERK);
  const made = await send('/sandboxes', { method: 'POST' });
  expect([made.status, made.json()]).toEqual([201, { url: expect.stringMatching(/^\/s\/[\da-f]{32}$/) }]);

  const mine = url + made.json().url;
  await addStreet(mine, 'Fy Stryd');
  expect(await streetsAt(mine)).toEqual([...WORKSHOP_STREETS, 'Fy Stryd']);
  expect(await streetsAt(await newSandbox(url))).toEqual(WORKSHOP_STREETS);
  expect(await streetsAt(url)).toEqual([...WORKSHOP_STREETS, 'Stryd y Clerc']);
  expect((await send(`${made.json().url}/api/session`)).json()).toMatchObject({
    viewer: 'clerk',
    isClerk: false,
    sandbox: made.json(),
  });
});

test('a reset starts a sandbox afresh and tells its watchers, and cannot touch the main village', async () => {
  const { url } = await startSite();
  const sandbox = await newSandbox(url);
  const stream = await subscribe(sandbox);
  await Promise.all([addStreet(url), addStreet(sandbox)]);
  await stream.until('villageChanged');

  expect((await reset(sandbox)).status).toBe(200);
  expect((await stream.until('event: complete')).match(/event: next/g)).toHaveLength(1);
  expect(await streetsAt(sandbox)).toEqual(WORKSHOP_STREETS);
  expect((await reset(url)).status).toBe(404);
  expect(await streetsAt(url)).toContain('Heol Newydd');
});

test('200 join at once; idle sandboxes are closed, but keep their changes, and a watched one stays open', async () => {
  const { url, sandboxes } = await startSite();
  const [idle, watched] = [await newSandbox(url), await newSandbox(url)];
  await addStreet(idle);
  const user = new EventEmitter();
  const idleVillage = sandboxes.open(basename(idle), user);
  user.emit('close');
  const stream = await subscribe(watched);

  const crowd = await Promise.all(Array.from({ length: 200 }, () => newSandbox(url)));
  expect(new Set(crowd).size).toBe(200);
  expect(await Promise.all(crowd.map((sandbox) => streetsAt(sandbox)))).toEqual(
    Array(200).fill(WORKSHOP_STREETS),
  );

  expect(idleVillage.isOpen).toBe(false);
  expect(await streetsAt(idle)).toContain('Heol Newydd');
  await addStreet(watched);
  expect(await stream.until('villageChanged')).not.toContain('complete');
});

test('a sandbox’s watchers are woken by its changes, and it closes when they leave', async () => {
  const { url, sandboxes } = await startSite();
  const sandbox = await newSandbox(url);
  const watcher = new EventEmitter();
  const village = sandboxes.open(basename(sandbox), watcher, true);
  await Promise.all([once(village, 'change'), addStreet(sandbox)]);
  watcher.emit('close');
  expect(village.isOpen).toBe(false);
});

test('a sandbox expires when long unused, and any use puts that off', async () => {
  const { url, folder, sandboxes } = await startSite();
  const [old, used, watched] = await Promise.all([1, 2, 3].map(() => usedSandbox(url)));
  await subscribe(watched);
  leaveUnused(fileOf(folder, old), 31);
  leaveUnused(fileOf(folder, watched), 31);
  leaveUnused(fileOf(folder, used), 29);
  await streetsAt(used);
  expect(Date.now() - statSync(fileOf(folder, used)).mtimeMs).toBeLessThan(86_400_000);

  expect((await addStreet(old)).errors[0].extensions.code).toBe('SANDBOX_GONE');
  sandboxes.removeExpired();
  expect([old, used, watched].map((sandbox) => existsSync(fileOf(folder, sandbox)))).toEqual([
    false,
    true,
    true,
  ]);
  const page = await fetch(`${old}/people/1`, { headers: BROWSER });
  expect([page.status, await page.text()]).toEqual([404, expect.stringContaining('after 30 days unused')]);
});

test('no key but a real one opens anything', async () => {
  const { send } = await startSite();
  for (const key of ['0'.repeat(32), '..%2Fvillage', '..\\village', '..'])
    expect((await send(`/s/${key}/graphql?query={villageName}`)).status).toBe(404);
});

test('when every sandbox is in use the learner is told so, until one expires', async () => {
  const { url, folder, send } = await startSite({ limits: { count: 2 } });
  const [first] = [await usedSandbox(url), await usedSandbox(url)];
  const answers = await Promise.all([1, 2].map(() => send('/sandboxes', { method: 'POST' })));
  expect(answers.map(({ status }) => status)).toEqual([503, 503]);
  expect(answers[0].text).toContain('its limit is 2');
  leaveUnused(fileOf(folder, first), 31);
  expect(await streetsAt(await newSandbox(url))).toEqual(WORKSHOP_STREETS);
});

test('sandboxes that were never used give way, oldest first, even after a restart', async () => {
  const { url, folder } = await startSite({ limits: { count: 3 } });
  const [used, newer, older] = [await usedSandbox(url), await newSandbox(url), await newSandbox(url)];
  leaveUnused(fileOf(folder, used), 20);
  leaveUnused(fileOf(folder, older, 'unused'), 1);
  const restarted = await startSite({ folder, limits: { count: 3 } });
  const latest = await newSandbox(restarted.url);
  expect(await Promise.all([used, older, newer, latest].map(exists))).toEqual([true, false, true, true]);
});

test('one visitor’s flood is stopped, and locks nobody else out', async () => {
  const { url, send, sandboxes } = await startSite({
    password: PASSWORD,
    publicUrls: ['https://village.example'],
    limits: { count: 5 },
  });
  const learner = await usedSandbox(url);
  const from = (address) => send('/sandboxes', { method: 'POST', headers: { 'x-forwarded-for': address } });
  expect(RATE.points).toBeGreaterThanOrEqual(3 * 500);
  for (let count = 1; count < RATE.points; count++) await sandboxes.create('192.0.2.1');
  expect((await from('192.0.2.1')).status).toBe(201);

  const refused = await from('192.0.2.1');
  expect([refused.status, refused.json().errors[0].extensions.code]).toEqual([429, 'TOO_MANY_REQUESTS']);
  expect(Number(refused.headers['retry-after'])).toBeLessThanOrEqual(RATE.duration);
  expect([(await from('192.0.2.2')).status, await exists(learner), sandboxes.list().length]).toEqual([
    201,
    true,
    5,
  ]);

  await postJson(`${url}/api/sandboxes/clear`, { which: 'unused' }, CLERK);
  expect((await from('192.0.2.1')).status).toBe(201);
});

test('only the clerk may count and clear sandboxes, and a learner’s is never cleared', async () => {
  const { url, send } = await startSite({ password: PASSWORD });
  const [unused, stranger, learner] = [await newSandbox(url), await usedSandbox(url), await newSandbox(url)];
  await postJson(`${learner}/api/class/place`, { name: 'Siân' });
  const stream = await subscribe(stranger);
  const clear = (which, place = url, headers = CLERK) =>
    postJson(`${place}/api/sandboxes/clear`, { which }, headers);
  for (const place of [url, learner]) {
    expect((await fetch(`${place}/api/sandboxes`)).status).toBe(401);
    expect((await clear('unused', place, {})).status).toBe(401);
  }
  expect((await clear('all')).status).toBe(400);
  expect((await send('/api/sandboxes', { headers: CLERK })).json()).toEqual({
    limit: 1000,
    total: 3,
    unused: 1,
    outsideClass: 2,
  });

  expect((await clear('unused')).cleared).toBe(1);
  expect(await Promise.all([unused, stranger].map(exists))).toEqual([false, true]);
  expect((await clear('outsideClass')).cleared).toBe(1);
  await stream.until('event: complete');
  expect(await Promise.all([stranger, learner].map(exists))).toEqual([false, true]);
});

test('a full sandbox says so, keeps what it has, and can be reset', async () => {
  const { url } = await startSite({ limits: { megabytes: 0.25 } });
  const sandbox = await newSandbox(url);
  let added = -1;
  let payload: { ok: boolean };
  do payload = (await addStreet(sandbox, `Heol Hir Iawn ${++added}`)).data.addStreet;
  while (payload.ok && added < 1000);

  expect(payload.errors).toEqual([
    { messages: ['This sandbox is full: it can hold 0.25 MB. Reset it, or start another.'] },
  ]);
  expect(added).toBeGreaterThan(0);
  expect(await streetsAt(sandbox)).toHaveLength(3 + added);
  await reset(sandbox);
  expect((await addStreet(sandbox)).data.addStreet.ok).toBe(true);
});

test('one damaged sandbox troubles no other', async () => {
  const { url, folder } = await startSite();
  const sandbox = await newSandbox(url);
  writeFileSync(fileOf(folder, sandbox), 'not a database at all');
  const { message } = (await addStreet(sandbox)).errors[0];
  expect([message.includes('damaged'), message.includes(folder)]).toEqual([true, false]);
  expect(await streetsAt(await newSandbox(url))).toEqual(WORKSHOP_STREETS);
});
