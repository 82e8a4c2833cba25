import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import {
  CLERK,
  newSandbox,
  PASSWORD,
  postJson,
  scratchFolder,
  startSite,
  streetsAt,
  WORKSHOP_STREETS,
  watchClass,
} from '../testing/site.ts';
import { Classroom, MAX_LEARNERS } from './classroom.ts';

const RIGHT = { exercise: 'first-query', query: '{ houses { name number } }', variables: '' };
const WRONG = { ...RIGHT, query: '{ houses { name } }' };

async function joined(url, name, passed) {
  const sandbox = await newSandbox(url);
  expect(await postJson(`${sandbox}/api/class/place`, { name, passed })).toMatchObject({ status: 200 });
  return sandbox;
}

test('the teacher sees Siân join, go wrong and get it right, and a later slip takes nothing away', async () => {
  const { url } = await startSite({ password: PASSWORD });
  const next = await watchClass(url);
  expect(await next()).toEqual({ class: [] });

  const sian = await joined(url, 'Siân');
  expect(await next()).toEqual({ learner: { id: 1, name: 'Siân', latest: null, standings: {} } });

  const standingAfter = async (answer) => {
    await postJson(`${sian}/api/workshop/check`, answer);
    return (await next()).learner.standings['first-query'];
  };
  const complaint = '`number` is missing from the House inside `houses`.';
  expect(await standingAfter(WRONG)).toEqual({ isPassed: false, misses: 1, complaint });
  expect(await standingAfter(RIGHT)).toEqual({ isPassed: true, misses: 1, complaint: null });
  expect(await standingAfter(WRONG)).toEqual({ isPassed: true, misses: 1, complaint: null });
});

test('joining twice makes one learner, who keeps what they passed before, if it exists', async () => {
  const { url } = await startSite({ password: PASSWORD });
  const rhys = await joined(url, 'Rys', ['first-query', 'code:lists', 'no-such-thing', 'code:first-query']);
  await postJson(`${rhys}/api/class/place`, { name: ' Rhys\n\u202eap Siôn ' });
  const [learner, ...others] = (await (await watchClass(url))()).class;
  expect(others).toEqual([]);
  expect(learner.name).toBe('Rhys ap Siôn');
  expect(Object.keys(learner.standings)).toEqual(['code:lists', 'first-query']);
});

test('a browser reports on code exercises, and cannot pass a query exercise that way', async () => {
  const { url } = await startSite({ password: PASSWORD });
  const sian = await joined(url, 'Siân');
  const report = (exercise, complaint) => postJson(`${sian}/api/class/attempts`, { exercise, complaint });
  await report('code:state', 'The list is empty.');
  await report('code:lists', 'Each house needs a key.');
  await report('code:lists', null);
  expect(await report('first-query', null)).toMatchObject({
    status: 404,
    errors: [{ message: 'There is no code exercise first-query. Reload the page.' }],
  });
  expect((await report('code:state', undefined)).status).toBe(400);

  const [{ latest, standings }] = (await (await watchClass(url))()).class;
  expect(latest).toBe('code:lists');
  expect(standings).toEqual({
    'code:lists': { isPassed: true, misses: 1, complaint: null },
    'code:state': { isPassed: false, misses: 1, complaint: 'The list is empty.' },
  });
});

test('someone who has not joined is judged, and not followed', async () => {
  const { url } = await startSite({ password: PASSWORD });
  for (const place of [url, await newSandbox(url)])
    expect(await postJson(`${place}/api/workshop/check`, RIGHT)).toMatchObject({ problems: [] });
  expect(await (await watchClass(url))()).toEqual({ class: [] });
});

test.each([
  ['  ', 'Give a name.'],
  ['a'.repeat(61), 'up to 60 letters'],
])('the name %j is refused', async (name, message) => {
  const { url } = await startSite();
  const { status, errors } = await postJson(`${await newSandbox(url)}/api/class/place`, { name });
  expect([status, errors[0].message]).toEqual([400, expect.stringContaining(message)]);
});

test('only the clerk may watch or clear the class, and holding a sandbox is not enough', async () => {
  const { url } = await startSite({ password: PASSWORD });
  const sian = await joined(url, 'Siân');
  for (const place of [url, sian]) {
    expect((await fetch(`${place}/api/class/events`)).status).toBe(401);
    expect((await postJson(`${place}/api/class/clear`)).status).toBe(401);
  }
  const next = await watchClass(url);
  expect((await next()).class).toHaveLength(1);
  await postJson(`${url}/api/class/clear`, {}, CLERK);
  expect(await next()).toEqual({ class: [] });
  expect(await streetsAt(sian)).toEqual(WORKSHOP_STREETS);
});

test('a visitor can run a mutation in a lesson, and the shared village stays as it was', async () => {
  const { url } = await startSite({ password: PASSWORD });
  const query = 'mutation { addStreet(input: { name: "Heol Newydd" }) { ok } }';
  const run = () => postJson(`${url}/api/workshop/run`, { api: 'relay', query, variables: '' });
  // A second street of the same name would be refused, had the first been kept.
  for (const { data } of [await run(), await run()]) expect(data).toEqual({ addStreet: { ok: true } });
  expect(await streetsAt(url)).toEqual(WORKSHOP_STREETS);
});

test('an exercise that does not exist is named', async () => {
  const { url } = await startSite();
  const { status, errors } = await postJson(`${url}/api/workshop/check`, { ...RIGHT, exercise: 'shearing' });
  expect([status, errors[0].message]).toEqual([404, 'There is no exercise shearing. Reload the page.']);
});

test('a full class turns the next learner away, keeps complaints short, and holds no sandbox’s key', () => {
  const file = join(scratchFolder(), 'class.sqlite');
  const classroom = new Classroom(file);
  onTestFinished(() => classroom.close());
  for (let i = 0; i < MAX_LEARNERS; i++) classroom.join(`secret-key-${i}`, `Learner ${i}`, []);
  expect(() => classroom.join('another', 'Late', [])).toThrow('The class is full');
  classroom.join('secret-key-0', 'Early', []);
  classroom.record('secret-key-0', 'first-query', 'x'.repeat(5000));
  expect(classroom.find('secret-key-0').standings['first-query'].complaint).toHaveLength(300);
  classroom.close();
  expect(readFileSync(file, 'latin1')).toContain('Early');
  expect(readFileSync(file, 'latin1')).not.toContain('secret-key');
});
