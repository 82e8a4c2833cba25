import { expect, test } from 'vitest';
import { post } from '../../testing/process.ts';
import {
  addStreet,
  BROWSER,
  CLERK,
  newSandbox,
  PASSWORD,
  startSite,
  streetsAt,
  WORKSHOP_STREETS,
} from '../../testing/site.ts';

const signIn = (send, password, { next = '/', headers } = {}) =>
  send(`/sign-in?next=${encodeURIComponent(next)}`, {
    body: String(new URLSearchParams({ password })),
    headers: { 'content-type': 'application/x-www-form-urlencoded', ...headers },
  });
const cookieFrom = ({ headers }) => ({ cookie: `other=1; ${headers['set-cookie'][0].split(';')[0]}` });
const viewerOf = async (send, headers) => (await send('/api/session', { headers })).json().viewer;

test('with no password, the user is the clerk and there is nothing to sign in to', async () => {
  const { url, send } = await startSite();
  expect((await addStreet(url)).data.addStreet.ok).toBe(true);
  expect((await send('/api/session')).json()).toMatchObject({
    isClerk: true,
    hasSignIn: false,
    sandbox: null,
  });
  expect((await send('/sign-in?next=/people')).headers.location).toBe('/people');
});

test('a visitor reads, but edits on neither endpoint and sees no SQL', async () => {
  const { url } = await startSite({ password: PASSWORD });
  expect((await addStreet(url)).data.addStreet.errors).toEqual([
    { messages: ['Only the clerk may change the village.'] },
  ]);
  const ids = (await post(`${url}/plain/graphql`, '{ people { id } houses { id } }')).data;
  const move = `mutation { move(input: { person: "${ids.people[0].id}", residence: "${ids.houses[1].id}" }) { name } }`;
  expect((await post(`${url}/plain/graphql`, move)).errors[0].message).toMatch('Only the clerk');
  expect(await streetsAt(url)).toEqual(WORKSHOP_STREETS);

  const log = async (headers) =>
    (await post(`${url}/graphql`, '{ villageName }', {}, { 'pentref-debug': 'sql', ...headers })).extensions
      ?.sql;
  expect(await log()).toBeUndefined();
  expect(await log(CLERK)).toHaveLength(1);
});

test('the clerk edits with a bearer password, and a wrong one is told so', async () => {
  const { url, send } = await startSite({ password: PASSWORD });
  expect((await addStreet(url, 'Lôn Las', CLERK)).data.addStreet.ok).toBe(true);
  for (const authorization of ['Bearer bara', 'Bearer', `Bearer ${PASSWORD}!`])
    expect(await send('/graphql', { headers: { authorization } })).toMatchObject({
      status: 401,
      headers: { 'www-authenticate': 'Bearer' },
    });
  expect(await viewerOf(send, { authorization: 'Basic YTpi' })).toBe('visitor');
});

test('a password may be in Welsh', async () => {
  const { send } = await startSite({ password: 'tŷ gwyn' });
  expect((await signIn(send, 'tŷ gwyn'.normalize('NFD'))).status).toBe(303);
  expect(await viewerOf(send, { authorization: Buffer.from('Bearer tŷ gwyn').toString('latin1') })).toBe(
    'clerk',
  );
});

test('the clerk signs in and out, after which a copy of the cookie is worthless', async () => {
  const { send } = await startSite({ password: PASSWORD });
  const wrong = await signIn(send, 'cawl');
  expect([wrong.status, wrong.headers['set-cookie']]).toEqual([401, undefined]);

  const right = await signIn(send, PASSWORD, { next: '/people?name=Nia' });
  expect(right.headers.location).toBe('/people?name=Nia');
  expect(right.headers['set-cookie'][0]).toMatch(/; HttpOnly; SameSite=Lax$/);
  const headers = cookieFrom(right);
  expect(await viewerOf(send, { cookie: `${headers.cookie}x` })).toBe('visitor');
  expect((await send('/sign-out', { headers })).status).toBe(405);
  expect(await viewerOf(send, headers)).toBe('clerk');

  await send('/sign-out', { method: 'POST', headers });
  expect(await viewerOf(send, headers)).toBe('visitor');
});

test('signing in leads nowhere but this site', async () => {
  const { send } = await startSite({ password: PASSWORD });
  for (const next of [
    '//other.example',
    '/\\other.example',
    '/\t/other.example',
    'https://other.example',
    '/\r\na: b',
    '',
  ])
    expect((await signIn(send, PASSWORD, { next })).headers.location).toBe('/');
  expect((await send('/sign-in?next=/"><b>', { headers: CLERK })).text).not.toContain('<b>');
});

test('behind TLS the cookie is Secure', async () => {
  const { send } = await startSite({ password: PASSWORD, publicUrls: ['https://village.example'] });
  const { headers } = await signIn(send, PASSWORD, { headers: { origin: 'https://village.example' } });
  expect(headers['set-cookie'][0]).toMatch(/; Secure$/);
});

test.for([
  ['whatever address they claim', {}, (index) => `192.0.2.${index}`],
  [
    'whatever they claim ahead of a proxy',
    { publicUrls: ['https://village.example'] },
    (index) => `192.0.2.${index}, 192.0.2.99`,
  ],
  [
    'across one IPv6 network',
    { publicUrls: ['https://village.example'] },
    (index) => `2001:db8:0:1:${index}::1`,
  ],
])('guesses sent at once are mostly turned away, %s', async ([, terms, addressOf]) => {
  const { send } = await startSite({ password: PASSWORD, ...terms });
  const headers = cookieFrom(await signIn(send, PASSWORD));
  const answers = await Promise.all(
    Array.from({ length: 40 }, (_, index) =>
      signIn(send, `guess ${index}`, { headers: { 'x-forwarded-for': addressOf(index) } }),
    ),
  );
  expect(answers.filter(({ status }) => status === 429).length).toBeGreaterThan(30);
  expect(await viewerOf(send, headers)).toBe('clerk');
});

test('the class page is the clerk’s, even from inside a sandbox', async () => {
  const { url, send } = await startSite({ password: PASSWORD });
  for (const path of ['/class', '/Class/', `${(await newSandbox(url)).replace(url, '')}/class`]) {
    expect((await send(path, { headers: BROWSER })).headers.location).toBe(
      `/sign-in?next=${encodeURIComponent(path)}`,
    );
    expect((await send(path, { headers: CLERK })).status).toBe(200);
  }
});

test('a private village shows a visitor nothing but the way to sign in', async () => {
  const { url, send } = await startSite({ password: PASSWORD, isPrivate: true });
  const sandbox = (await newSandbox(url, CLERK)).replace(url, '');
  for (const path of [
    '/',
    '/icon.svg',
    '/graphql?query={villageName}',
    '/plain/graphql',
    '/api/session',
    '/sandboxes',
    `${sandbox}/graphql`,
  ])
    for (const method of ['GET', 'POST']) expect((await send(path, { method })).status, path).toBe(401);
  expect((await send('/health')).status).toBe(200);
  expect((await send('/sign-in')).text).toContain('Mae’r pentref hwn yn breifat.');
  expect(await streetsAt(url, cookieFrom(await signIn(send, PASSWORD)))).toEqual(WORKSHOP_STREETS);
});
