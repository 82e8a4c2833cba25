import { expect, test } from 'vitest';
import {
  ADD_STREET,
  BROWSER,
  JSON_TYPE,
  PASSWORD,
  startSite,
  streetsAt,
  WORKSHOP_STREETS,
} from '../../testing/site.ts';

const body = JSON.stringify({ query: ADD_STREET });
const asForm = String(new URLSearchParams({ query: ADD_STREET }));
const corsIn = ({ headers }) => Object.keys(headers).filter((name) => name.startsWith('access-control'));

test('another site’s page is refused, and is given no CORS', async () => {
  const { url, send } = await startSite({ password: PASSWORD, allowedOrigins: ['https://friend.example'] });
  for (const origin of [
    'https://other.example',
    'null',
    'http://127.0.0.1:1',
    'https://friend.example.other.example',
  ])
    for (const path of ['/graphql', '/plain/graphql', '/sandboxes', '/sign-in', '/sign-out'])
      for (const method of ['POST', 'OPTIONS', 'GET']) {
        const answer = await send(path, { method, headers: { origin } });
        expect([answer.status, corsIn(answer)]).toEqual([403, []]);
      }
  const own = await send('/graphql', { body, headers: { ...JSON_TYPE, origin: url } });
  expect([own.status, corsIn(own)]).toEqual([200, []]);
});

test('a site that is allowed may ask first and then call, though never with the clerk’s cookie', async () => {
  const origin = 'http://localhost:5173';
  const { send } = await startSite({ allowedOrigins: [origin] });
  const asked = await send('/graphql', {
    method: 'OPTIONS',
    headers: { origin, 'access-control-request-headers': 'content-type' },
  });
  expect(asked.headers).toMatchObject({
    'access-control-allow-origin': origin,
    'access-control-allow-headers': 'content-type',
  });
  expect(corsIn(asked)).not.toContain('access-control-allow-credentials');
  const called = await send('/graphql', { body, headers: { ...JSON_TYPE, origin } });
  expect([called.headers['access-control-allow-origin'], called.json().data.addStreet.ok]).toEqual([
    origin,
    true,
  ]);
});

test('nothing that a form or a link can send changes the village', async () => {
  const { url, send } = await startSite();
  const types = [
    'text/plain',
    'TEXT/PLAIN; a=application/json',
    'application/x-www-form-urlencoded',
    'multipart/form-data; boundary=b',
  ];
  for (const type of types)
    for (const path of ['/graphql', '/sandboxes'])
      for (const sent of [body, asForm])
        expect((await send(path, { body: sent, headers: { 'content-type': type } })).status).toBe(415);
  expect((await send('/graphql', { body })).status).toBe(415);
  expect((await send(`/graphql?${asForm}`)).status).toBe(405);
  await send(`/graphql?${asForm}`, { method: 'HEAD' });
  await send(`/graphql?${asForm}`, { headers: { accept: 'text/event-stream' } });
  expect((await send('/sandboxes')).status).toBe(405);
  expect(await streetsAt(url)).toEqual(WORKSHOP_STREETS);
});

test('the server answers to addresses and its own names, and to no name that could be rebound', async () => {
  const { send } = await startSite({ password: PASSWORD, publicUrls: ['https://village.example'] });
  const statusAs = async (host) => (await send('/graphql?query={villageName}', { headers: { host } })).status;
  for (const host of [
    'localhost:4000',
    'LOCALHOST.',
    'pentref.localhost',
    '[::1]:80',
    '192.168.1.20:4000',
    'village.example',
  ])
    expect(await statusAs(host), host).toBe(200);
  for (const host of [
    'other.example',
    'localhost.other.example',
    '127.0.0.1.other.example',
    'a@localhost',
    'localhost:x',
    'localhost:99999',
    '.localhost.1',
    '[',
  ])
    expect(await statusAs(host), host).toBe(403);
  // Releases of Node differ on whether this is a name at all.
  expect(await statusAs('xn--a.localhost')).toBe(URL.canParse('http://xn--a.localhost') ? 200 : 403);
  expect((await send('/', { headers: { ...BROWSER, host: '<b>' } })).text).not.toContain('<b>');
});

test('a proxy put in front of a server with no password does not make the world its clerk', async () => {
  const { send } = await startSite();
  const answer = await send('/graphql', { body, headers: { ...JSON_TYPE, 'x-forwarded-for': '192.0.2.1' } });
  expect([answer.status, answer.text]).toEqual([403, expect.stringContaining('--public-url')]);
});
