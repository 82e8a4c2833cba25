import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, expect } from '@playwright/test';
import { findBrowser } from '../scripts/browser.js';
import { root } from '../scripts/run.js';
import { post, serve } from '../server/testing/process.ts';

// Installs the last commit in each way that the README offers, on real versions of Node and npm, with no
// compiler or Python on the path. Each copy imports a census and serves it to a browser. For Linux, online.
// To use a census of your own: npm run tsx .ci/installs.js FILE NAME-OF-A-STREET

const MACHINES = [
  { node: '20.19.0', npm: '10', ways: ['clone', 'tarball', 'git'] },
  { node: '22.12.0', npm: '11', ways: ['tarball'] },
  { node: '22', npm: '11', ways: ['clone', 'tarball', 'git'] },
  { node: '24', npm: '12', ways: ['clone', 'tarball', 'git'] },
];

const work = mkdtempSync(join(tmpdir(), 'pentref-installs-'));
const census = resolve(process.argv[2] ?? join(work, 'census.csv'));
const street = process.argv[3] ?? 'Heol y Felin';
writeFileSync(join(work, 'census.csv'), 'Name,Surname,Born,Address\nMair,Parry,1820,3 Heol y Felin\n');

function folder(name) {
  mkdirSync(join(work, name), { recursive: true });
  return join(work, name);
}

/** A shell in which only this Node, this npm and git can be found. */
function machine({ node, npm }) {
  const tools = folder(`node-${node}`);
  const nodePackage = `node-linux-${process.arch}`;
  const packages = [`${nodePackage}@${node}`, `npm@${npm}`];
  execFileSync('npm', ['install', '--prefix', tools, '--no-bin-links', '--loglevel=error', ...packages]);

  const bin = folder(`node-${node}/bin`);
  symlinkSync(join(tools, 'node_modules', nodePackage, 'bin/node'), join(bin, 'node'));
  for (const name of ['npm', 'npx'])
    symlinkSync(join(tools, `node_modules/npm/bin/${name}-cli.js`), join(bin, name));
  for (const name of ['sh', 'git', 'sed', 'basename', 'uname'])
    symlinkSync(execFileSync('which', [name], { encoding: 'utf8' }).trim(), join(bin, name));

  // Without the settings that the npm which is running us has added.
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_/.test(name));
  const env = { ...Object.fromEntries(inherited), PATH: bin, XDG_CACHE_HOME: folder('cache') };
  const run = (cwd, command, more) =>
    execFileSync('sh', ['-c', command], { cwd, env: { ...env, ...more }, encoding: 'utf8', stdio: 'pipe' });
  return { env, run, node: join(bin, 'node') };
}

/** Starts a server, opens its streets in a browser, and stops it as Ctrl-C would. */
async function visit(browser, cwd, env, command, expected) {
  const started = performance.now();
  const stdio = ['ignore', 'pipe', 'inherit'];
  const child = spawn('sh', ['-c', command], { cwd, env: { ...env, PORT: '0' }, stdio, detached: true });
  const closed = once(child, 'close');
  try {
    const url = await new Promise((found, failed) => {
      child.stdout.on('data', (text) => /http:\/\/[^/]+/.exec(text)?.forEach(found));
      closed.then(() => failed(new Error(`"${command}" stopped.`)));
    });
    const page = await browser.newPage();
    await page.goto(`${url}/streets`);
    await expect(page.getByRole('link', { name: expected }).first()).toBeVisible({ timeout: 60_000 });
    await page.close();
    return Math.round((performance.now() - started) / 1000);
  } finally {
    if (child.exitCode === null) process.kill(-child.pid, 'SIGINT');
    await closed;
  }
}

const OFFLINE = { npm_config_offline: 'true', npm_config_cache: folder('empty') };
const gitCommand = /^npm install .*git\+\S+/m.exec(readFileSync(join(root, 'README.md'), 'utf8'))[0];
let tarball;

async function check(browser, { env, run }, way, cwd) {
  let pentref = 'npx --no pentref';
  if (way === 'clone') {
    run(cwd, `git clone --quiet "${root}" .`);
    console.log(`  clone to village: ${await visit(browser, cwd, env, 'npm start', 'Afon Stryd')} s`);
    assert.match(run(cwd, 'npm run exercise components hint'), /Hint 1/);
    assert.match(run(cwd, 'npm run exercise -- components --hint'), /Hint 2/);
    tarball = join(cwd, run(cwd, 'npm pack --silent').trim().split('\n').at(-1));
    assert.equal(run(cwd, 'git status --porcelain'), '');
    pentref = 'node scripts/pentref.js';
  } else {
    writeFileSync(join(cwd, 'package.json'), '{}');
    const url = `git+${pathToFileURL(root)}`;
    run(cwd, way === 'git' ? gitCommand.replace(/git\+\S+/, url) : `npm install "${tarball}"`);
  }
  run(cwd, `${pentref} import "${census}" --replace`, OFFLINE);
  await visit(browser, cwd, { ...env, ...OFFLINE }, pentref, street);
  rmSync(join(cwd, 'node_modules'), { recursive: true });
}

/** An earlier SQLite driver made about one server in nine abort on Node 24. */
async function checkManyServers(node) {
  process.execPath = node;
  const query =
    '{ viewer { allPeople(first: 20) { edges { node { name residence { street { name } } } } } } }';
  for (let count = 0; count < 50; count++) {
    const server = await serve(folder('data'));
    for (let round = 0; round < 50; round++) {
      const { data } = await post(`${server.url}/graphql`, query.replace('20', String(round + 1)));
      assert.equal(data.viewer.allPeople.edges.length, Math.min(round + 1, 18));
    }
    assert.equal(await server.stop(), 0, server.output());
  }
  console.log('  50 servers in a row answered and stopped cleanly');
}

const browser = await chromium.launch({ executablePath: findBrowser() });
try {
  for (const versions of MACHINES) {
    const shell = machine(versions);
    console.log(shell.run(work, 'echo Node $(node --version), npm $(npm --version)').trim());
    for (const way of versions.ways) {
      await check(browser, shell, way, folder(`${way} on ${versions.node}`));
      console.log(`  ${way}: ok`);
    }
    if (versions.node === '24') await checkManyServers(shell.node);
  }
} finally {
  await browser.close();
  rmSync(work, { recursive: true });
}
