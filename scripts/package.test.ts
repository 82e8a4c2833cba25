import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { post } from '../server/testing/process.ts';
import { installCopy } from './packed-copy.js';
import { root } from './run.js';

test('the package serves the village from outside the checkout', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'pentref-'));
  const server = spawn(process.execPath, [installCopy(folder), '--port', '0'], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const exited = once(server, 'exit');
  onTestFinished(async () => {
    server.kill();
    await exited;
    rmSync(folder, { recursive: true });
  });
  const [url] = /http:\/\/[^/]+/.exec(String(await Promise.race([once(server.stdout, 'data'), exited])));

  expect(await post(`${url}/plain/graphql`, '{ streets { name } }')).toHaveProperty(
    'data.streets.0.name',
    'Afon Stryd',
  );
  for (const page of ['/people/17', '/graphql']) {
    const html = await (await fetch(url + page, { headers: { accept: 'text/html' } })).text();
    const scripts = [...html.matchAll(/<script[^>]* src="([^"]+)"/g)];
    expect(scripts).not.toEqual([]);
    for (const [, src] of scripts) expect((await fetch(url + src, { method: 'HEAD' })).status).toBe(200);
  }

  for (const path of ['/exercises/worker.js', '/exercises/stage.js', '/api/workshop/frame'])
    expect((await fetch(url + path, { method: 'HEAD' })).status).toBe(200);
  const compiled = await fetch(`${url}/api/workshop/compile`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ tags: ['fragment Card_person on Person { name }'] }),
  });
  expect(await compiled.text()).toContain('Card_person$key');

  const [documentId] = Object.entries(
    JSON.parse(readFileSync(join(root, 'dist/persisted-queries.json'), 'utf8')),
  ).findLast(([, text]) => text.startsWith('query StreetsScreenQuery'));
  const persisted = await fetch(`${url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ documentId }),
  });
  expect(await persisted.text()).toContain('Afon Stryd');
});
