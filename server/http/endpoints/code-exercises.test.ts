import { expect, test } from 'vitest';
import { JSON_TYPE, newSandbox, PASSWORD, send, startSite } from '../../testing/site.ts';

const TAGS = ['fragment Card_person on Person { name }'];

const compile = (url, body, headers) =>
  send(url, `${new URL(url).pathname.replace(/\/$/, '')}/api/workshop/compile`, {
    body: JSON.stringify(body),
    headers: { ...JSON_TYPE, ...headers },
  });

test('a visitor’s tags are compiled, in the village and in a sandbox', async () => {
  const { url } = await startSite({ password: PASSWORD });
  for (const address of [url, await newSandbox(url)])
    expect((await compile(address, { tags: TAGS })).json()).toEqual({
      artifacts: { 'Card_person.graphql.ts': expect.stringContaining('Card_person$key') },
      errors: [],
    });
});

test('it takes tags and nothing else, and says why it refuses', async () => {
  const { url } = await startSite();
  const refusal = async (...args) => {
    const { status, json } = await compile(url, ...args);
    return `${status} ${json().errors[0].message}`;
  };
  expect(await refusal({ tags: TAGS, files: { 'App.tsx': 'process.exit()' } })).toMatch(/^400 .*"files"/);
  expect(await refusal({ tags: [1] })).toMatch(/^400 .*expected string/);
  expect(await refusal({ tags: [' '.repeat(20_000)] })).toMatch(/^413 That is too much to compile/);
  expect(await refusal({ tags: [' '.repeat(200_000)] })).toMatch(/^413 The request is over/);
  // This is the origin of the frame in which a learner's code runs.
  expect(await refusal({ tags: TAGS }, { origin: 'null' })).toMatch(/^403 /);
});

test('only the frame may evaluate text, and it is sandboxed even when opened by itself', async () => {
  const site = await startSite();
  const policy = async (path) => (await site.send(path)).headers['content-security-policy'];
  expect(await policy('/api/workshop/frame')).toMatch(
    /^sandbox allow-scripts allow-forms; default-src 'none';/,
  );
  expect(await policy('/workshop')).toContain("default-src 'self'; script-src 'self';");
});
