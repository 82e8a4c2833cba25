import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { scratchFolder, startSite } from '../testing/site.ts';

function build(web, version) {
  mkdirSync(join(web, 'assets'), { recursive: true });
  writeFileSync(join(web, 'index.html'), `page ${version}`);
  writeFileSync(join(web, `assets/${version}.js`), 'script');
  writeFileSync(join(web, `assets/${version}.js.gz`), gzipSync('script'));
  return web;
}

test('a script is compressed and cached for good, and a page is revalidated', async () => {
  const { send } = await startSite({ web: build(scratchFolder(), 'one') });
  const script = await send('/assets/one.js', { headers: { 'accept-encoding': 'gzip' } });
  expect(String(gunzipSync(script.bytes))).toBe('script');
  expect(script.headers).toMatchObject({
    'cache-control': expect.stringContaining('immutable'),
    vary: 'Accept-Encoding',
  });
  expect((await send('/assets/one.js')).text).toBe('script');

  const { headers } = await send('/');
  expect(headers['cache-control']).toBe('no-cache');
  expect((await send('/', { headers: { 'if-none-match': headers.etag } })).status).toBe(304);
});

test('a rebuild under a running server is served as soon as it is there', async () => {
  const web = build(scratchFolder(), 'one');
  const { send } = await startSite({ web });
  expect((await send('/')).text).toBe('page one');

  rmSync(web, { recursive: true });
  expect((await send('/')).status).toBe(503);
  expect(await send('/assets/two.js')).toMatchObject({
    status: 404,
    headers: { 'cache-control': 'no-store' },
  });

  build(web, 'two');
  expect((await send('/')).text).toBe('page two');
  expect((await send('/assets/two.js')).text).toBe('script');
});

test('a range that runs backwards gets the whole file', async () => {
  const { send } = await startSite({ web: build(scratchFolder(), 'one') });
  expect((await send('/assets/one.js', { headers: { range: 'bytes=4-1' } })).text).toBe('script');
});
