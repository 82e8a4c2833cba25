import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { pentref, skipOnWindows } from '../testing/process.ts';
import {
  ADD_STREET,
  addStreet,
  CLERK,
  JSON_TYPE,
  newSandbox,
  PASSWORD,
  scratchFolder,
  send,
  startProgram,
  streetsAt,
  subscribe,
  WORKSHOP_STREETS,
} from '../testing/site.ts';

test.each([['--host', '0.0.0.0'], ['--private'], ['--public-url', 'https://village.example']])(
  'with %s and no password chosen, one is made up and printed',
  async (...args) => {
    const { url, output } = await startProgram(scratchFolder(), {
      args,
      env: { PENTREF_CLERK_PASSWORD: '' },
    });
    const [, password] = /Password +(\S{19})\n/.exec(output());
    expect(/Visitors will see \d+ living people/.test(output())).toBe(args[0] !== '--private');
    expect(url).toMatch('http://127.0.0.1:');
    await addStreet(url, 'Stryd yr Ymwelydd');
    const clerk = { authorization: `Bearer ${password}` };
    await addStreet(url, 'Stryd y Clerc', clerk);
    expect(await streetsAt(url, clerk)).toEqual([...WORKSHOP_STREETS, 'Stryd y Clerc']);
  },
);

test('a chosen password is needed even on loopback, and is never printed', async () => {
  const { url, output } = await startProgram(scratchFolder(), {
    env: { PENTREF_CLERK_PASSWORD: 'cawl-cennin' },
  });
  expect((await addStreet(url)).data.addStreet.ok).toBe(false);
  expect(output()).not.toContain('cawl-cennin');
});

test('a password file, even from Windows PowerShell, wins over the environment, and may not be empty', async () => {
  const [data, file] = [scratchFolder(), join(scratchFolder(), 'password.txt')];
  writeFileSync(file, '\r\n');
  expect((await pentref(['--data', data, '--password-file', file])).stderr).toContain('is empty');

  writeFileSync(file, `\ufeff${PASSWORD}\r\n`, 'utf16le');
  const { url, output } = await startProgram(data, {
    args: ['--password-file', file],
    env: { PENTREF_CLERK_PASSWORD: 'cawl' },
  });
  expect((await addStreet(url, 'Lôn Las', CLERK)).data.addStreet.ok).toBe(true);
  expect(output()).not.toContain(PASSWORD);
});

test.each([
  ['--allow-origin', '*'],
  ['--public-url', 'https://village.example/pentref'],
  ['--host', ''],
  ['--sandbox-days', '0'],
])('%s %j is refused, by name', async (flag, value) => {
  const { code, stderr } = await pentref(['serve', '--data', scratchFolder(), flag, value]);
  expect([code, stderr]).toEqual([1, expect.stringContaining(flag)]);
});

test('two first starts at once share one village, loaded once', async () => {
  const data = scratchFolder();
  const servers = await Promise.all([startProgram(data), startProgram(data)]);
  await addStreet(servers[0].url);
  expect(await streetsAt(servers[1].url)).toEqual([...WORKSHOP_STREETS, 'Heol Newydd']);
  expect(servers.filter(({ output }) => output().includes('Loaded'))).toHaveLength(1);
});

test.for(['SIGINT', 'SIGTERM'])(
  '%s finishes the request in hand, ends subscriptions and leaves one whole file',
  async (signal, context) => {
    skipOnWindows(context, 'a signal from another process kills at once');
    const data = scratchFolder();
    const { url, child, stop } = await startProgram(data);
    const streams = [await subscribe(url), await subscribe(await newSandbox(url))];
    // Browsers open connections that they never use.
    connect(new URL(url).port, '127.0.0.1').on('error', () => {});
    const inHand = request(`${url}/graphql`, {
      method: 'POST',
      headers: { ...JSON_TYPE, expect: '100-continue' },
    });
    await once(inHand, 'continue');

    const stopped = stop(signal);
    await expect
      .poll(
        () =>
          send(url, '/health').then(
            ({ status }) => status,
            () => null,
          ),
        { timeout: 20_000 },
      )
      .not.toBe(200);
    child.kill(signal);
    const [response] = await once(inHand.end(JSON.stringify({ query: ADD_STREET })), 'response');

    expect((await json(response)).data.addStreet.ok).toBe(true);
    for (const stream of streams) await stream.until('event: complete');
    expect(await stopped).toBe(0);
    expect(readdirSync(data).sort()).toEqual(['sandboxes', 'village.sqlite']);
    expect(await streetsAt((await startProgram(data)).url)).toContain('Heol Newydd');
  },
);
