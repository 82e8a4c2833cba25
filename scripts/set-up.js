import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { binOf, node, root, run } from './run.js';

// Installing and building, each skipped when a stamp shows that its inputs have not changed. This
// runs before anything is installed, so it can use only what Node has.

const INSTALLED = join(root, 'node_modules/.pentref-installed');
const BUILT = join(root, 'dist/.built');

const BUILD_INPUTS = [
  'db',
  'server',
  'web',
  'scripts',
  'workshop',
  'package-lock.json',
  'vite.config.ts',
  'relay.config.js',
];
const NOT_INPUT = /__generated__|\.test\.|[\\/]testing[\\/]|schema\.graphql$/;

/** @param {string[]} paths files and folders */
function fingerprint(paths) {
  const hash = createHash('sha256');
  for (const path of paths.map((name) => join(root, name)).filter((path) => existsSync(path))) {
    const inside = statSync(path).isDirectory()
      ? readdirSync(path, { recursive: true, encoding: 'utf8' })
      : [''];
    for (const name of inside.filter((name) => !NOT_INPUT.test(`/${name}`)).sort()) {
      const file = join(path, name);
      if (statSync(file, { throwIfNoEntry: false })?.isFile()) hash.update(name).update(readFileSync(file));
    }
  }
  return hash.digest('hex');
}

/** @param {string} stamp */
const read = (stamp) => (existsSync(stamp) ? readFileSync(stamp, 'utf8') : '');

/** SQLite is compiled for one version of Node on one kind of machine. */
const machine = `${process.versions.modules}-${process.platform}-${process.arch}`;
const installStamp = () => `${machine} ${fingerprint(['package-lock.json'])}`;

export const noteInstalled = () => writeFileSync(INSTALLED, installStamp());

export function install() {
  const stamp = read(INSTALLED);
  if (stamp === installStamp()) return;
  console.error('Installing packages. If SQLite has to be compiled here, that takes a few minutes, once.');
  // `install` keeps what is already right. `ci` starts clean, as a different Node needs.
  const how = stamp.startsWith(`${machine} `) ? 'install --no-save' : 'ci';
  run(`npm ${how} --include=dev --no-audit --no-fund --loglevel=error`, [], { shell: true });
  noteInstalled();
}

export async function build() {
  console.error('Building.');
  const inputs = fingerprint(BUILD_INPUTS);
  for (const stale of ['dist/.built', 'dist/server', 'dist/db'])
    rmSync(join(root, stale), { recursive: true, force: true });

  const { compileRelay } = await import('./relay.js');
  const { copyGraphiql } = await import('./graphiql.js');
  const { compress } = await import('./compress.js');
  node(binOf('typescript', 'tsc'), '-p', 'server');
  node(binOf('tsx'), 'scripts/write-schemas.ts');
  node(binOf('tsx'), 'scripts/write-lessons.ts');
  if (!compileRelay()) process.exit(1);
  await copyGraphiql();
  node(binOf('vite'), 'build', '--logLevel', 'warn');
  await compress(join(root, 'dist/web'));
  writeFileSync(BUILT, inputs);
}

export async function buildIfStale() {
  if (read(BUILT) !== fingerprint(BUILD_INPUTS)) await build();
}

export async function setUp() {
  install();
  await buildIfStale();
}
