import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { NODE_BUILDS } from './node-builds.js';
import { isRecentNode } from './node-version.js';
import { root } from './run.js';

// This Node pretends to be an old one, and a copy of it stands in the cache for the fetched one.
// .ci/installs.js does the same on real old versions, with a real download.

const OLD = [
  '--import',
  'data:text/javascript,Object.defineProperty(process.versions,"node",{value:"20.19.0"})',
];

const folder = mkdtempSync(join(tmpdir(), 'pentref a space-'));
afterAll(() => rmSync(folder, { recursive: true, maxRetries: 5 }));
const [name, version] = NODE_BUILDS[`${process.platform}-${process.arch}`];
const fetched = join(folder, 'pentref', `${name}-${version}`, basename(process.execPath));
mkdirSync(join(fetched, '..'), { recursive: true });
copyFileSync(process.execPath, fetched);

/** Starts `code` through the launcher. */
function launch(code, args = []) {
  const file = join(folder, 'program.mjs');
  const launcher = new URL('node-version.js', import.meta.url);
  writeFileSync(file, `import { onRecentNode } from '${launcher}'; onRecentNode(async () => { ${code} });`);
  return finished(
    spawn(process.execPath, [...OLD, file, ...args], { env: { ...process.env, XDG_CACHE_HOME: folder } }),
  );
}

/** `result` waits until nothing holds the process's output open, so until its child has ended too. */
function finished(child) {
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) child[stream].on('data', (text) => (output[stream] += text));
  const result = once(child, 'close').then(([code, signal]) => ({ code, signal, ...output }));
  return { child, result, ready: once(child.stdout, 'data') };
}

test('only a Node that can load SQLite is used as it is', () => {
  const versions = ['18.20.4', '20.19.0', '21.7.3', '22.12.0', '22.15.0', '23.1.0', '24.0.0', '26.1.0'];
  expect(versions.filter((each) => isRecentNode(each))).toEqual(['22.15.0', '24.0.0', '26.1.0']);
});

test('arguments, standard input and the exit code pass through to the fetched Node', async () => {
  const args = ['two words', '"$HOME" %PATH% & Tŷ', ''];
  const { child, result } = launch(
    `const input = await (await import('node:stream/consumers')).text(process.stdin);
     console.log(JSON.stringify([process.execPath, process.argv.slice(2), input]));
     process.exitCode = 7;`,
    args,
  );
  child.stdin.end('Siân');
  const { code, stdout, stderr } = await result;
  expect([code, stderr]).toEqual([7, '']);
  expect(JSON.parse(stdout)).toEqual([expect.stringContaining(`${name}-${version}`), args, 'Siân']);
});

describe.skipIf(process.platform === 'win32')('signals, which Windows cannot send', () => {
  test.each(['SIGINT', 'SIGTERM'])('%s reaches the child, which may finish its work', async (signal) => {
    const { child, result, ready } = launch(
      `process.on('${signal}', () => setTimeout(() => process.exit(3), 100));
       setTimeout(() => {}, 50_000);
       console.log('ready');`,
    );
    await ready;
    child.kill(signal);
    expect(await result).toMatchObject({ code: 3, signal: null });
  });

  test('a signal that ends the child ends the launcher in the same way', async () => {
    const { child, result, ready } = launch(`setTimeout(() => {}, 50_000); console.log('ready');`);
    await ready;
    child.kill('SIGINT');
    expect(await result).toMatchObject({ code: null, signal: 'SIGINT' });
  });
});

test('a busy child ends when its launcher is killed outright', async () => {
  const { child, result, ready } = launch(
    `const { writeSync } = await import('node:fs');
     writeSync(1, 'ready');
     for (const end = Date.now() + 40_000; Date.now() < end; );
     writeSync(1, ', and still here');`,
  );
  await ready;
  child.kill('SIGKILL');
  expect((await result).stdout).toBe('ready');
});

test.each(['start', 'pentref', 'test', 'dev', 'build', 'exercise', 'bench', 'tsx'])(
  'when no Node can be fetched, scripts/%s.js says what to do and leaves nothing behind',
  async (script) => {
    const registry = createServer((_, response) => response.writeHead(404).end('{}')).listen(0, '127.0.0.1');
    onTestFinished(() => void registry.close());
    await once(registry, 'listening');
    const cache = join(folder, script);
    const env = {
      ...process.env,
      XDG_CACHE_HOME: cache,
      npm_config_cache: join(folder, 'npm'),
      npm_config_registry: `http://127.0.0.1:${registry.address().port}`,
    };
    const child = spawn(process.execPath, [...OLD, `scripts/${script}.js`], { cwd: root, env });
    expect(await finished(child).result).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(/^Fetching .*\nNode 20\.19\.0 is too old.*E404.* install Node 24 .*\n$/),
    });
    expect(readdirSync(join(cache, 'pentref', `${name}-${version}`))).toEqual([]);
  },
);

test('a test runner that is started directly on an old Node says to use npm test', () => {
  const code = `(await import('./vitest.config.ts'))`;
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--import', 'tsx', ...OLD, '--input-type=module', '-e', code],
    { cwd: root, encoding: 'utf8' },
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining('Use "npm test"')]);
});
