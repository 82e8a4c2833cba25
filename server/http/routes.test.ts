import fc from 'fast-check';
import { auditServer } from 'graphql-http';
import { expect, test } from 'vitest';
import { packagePath } from '../../db/package-path.ts';
import { BROWSER, JSON_TYPE, newSandbox, PASSWORD, startSite } from '../testing/site.ts';

test.each(['/graphql', '/plain/graphql'])(
  '%s does all that GraphQL over HTTP says it must or should',
  async (path) => {
    const { url } = await startSite({ password: PASSWORD });
    for (const village of [url, await newSandbox(url)]) {
      const results = await auditServer({ url: village + path });
      const binding = results.filter(({ name }) => /^(MUST|SHOULD)/.test(name));
      expect(binding.length).toBeGreaterThan(30);
      expect(
        binding.filter(({ status }) => status !== 'ok').map(({ name, reason }) => `${name}: ${reason}`),
      ).toEqual([]);
    }
  },
);

test('a request that is not well formed gets status 400, whatever it accepts', async () => {
  const { send } = await startSite();
  const query = '{ streets { name } }';
  const objects = [
    {},
    [],
    null,
    { query: null },
    { query: '' },
    { query: 7 },
    { documentId: 7 },
    { variables: {} },
  ];
  const extras = [{ variables: 7 }, { extensions: [] }, { operationName: 7 }].map((extra) => ({
    query,
    ...extra,
  }));
  const bodies = [undefined, '', '{"query":', ...[...objects, ...extras].map((body) => JSON.stringify(body))];
  for (const path of ['/graphql', '/plain/graphql'])
    for (const accept of ['*/*', 'application/json', 'application/graphql-response+json'])
      for (const body of bodies) {
        const { status, json } = await send(path, { body, headers: { ...JSON_TYPE, accept } });
        expect.soft([status, json().errors.length], `${path} ${accept} ${body}`).toEqual([400, 1]);
      }
  expect((await send('/graphql', { body: '{}', headers: JSON_TYPE })).text).toContain('needs a `query`');
});

test('every page has a content security policy, and keeps its address from other sites', async () => {
  const { url, send } = await startSite({ password: PASSWORD });
  const sandbox = (await newSandbox(url)).replace(url, '');
  const pages = ['/', '/people/1', '/graphql', '/plain/graphql/', '/sign-in', '/no.such', '/s/gone'];
  for (const path of [...pages, sandbox, `${sandbox}/graphql`, '/icon.svg']) {
    const { headers } = await send(path, { headers: BROWSER });
    expect(headers['content-type'], path).toMatch(/html|svg/);
    expect(headers['content-security-policy'], path).toContain("script-src 'self';");
    expect(headers['referrer-policy'], path).toBe('same-origin');
  }
});

test('a connection is kept for longer than a busy moment lasts, or a proxy keeps its own end', async () => {
  const { send } = await startSite();
  expect((await send('/health')).headers['keep-alive']).toBe('timeout=65');
});

test('an unknown endpoint is an error in JSON, and not the explorer’s page', async () => {
  const { send } = await startSite();
  const answer = await send('/api/nothing');
  expect([answer.status, answer.json().errors[0].extensions.code]).toEqual([404, 'NOT_FOUND']);
  expect((await send('/people', { method: 'DELETE' })).headers.allow).toBe('GET, HEAD');
});

test('no odd address breaks the server, or shows a file or a path of its own', async () => {
  const { send, folder } = await startSite({ password: PASSWORD });
  const piece = fc.constantFrom(
    ...'/ // .. . % %00 %2e%2e %2f %ff \\ ? # * : s graphql api assets sign-in __proto__ package.json ?query= ?next= é'.split(
      ' ',
    ),
    'x'.repeat(300),
  );
  const address = fc
    .array(piece, { minLength: 1 })
    .chain((pieces) => fc.constantFrom(`/${pieces.join('')}`, `/${pieces.join('/')}`));
  const examples = [
    '*',
    '//',
    '/../../package.json',
    '/%2e%2e/%2e%2e/package.json',
    '/s/../graphql',
    '/graphql?variables={',
    '/graphql?query={villageName}&extensions=[',
  ];
  await fc.assert(
    fc.asyncProperty(address, fc.constantFrom('GET', 'POST', 'HEAD', 'PUT'), async (path, method) => {
      // Node turns away a raw "é" itself, and with no answer if it is still closing the last file on that connection.
      const { status, text } = await send(path, { method, headers: { connection: 'close' } });
      expect(status).toBeLessThan(500);
      for (const secret of [packagePath(), folder, '"dependencies"', '    at '])
        expect(text).not.toContain(secret);
    }),
    { seed: 1, numRuns: 400, examples: examples.map((path) => [path, 'GET']) },
  );
  expect((await send('/health')).status).toBe(200);
});
