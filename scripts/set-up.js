import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { INSTALL_FLAGS, node, root, run } from './run.js';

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

/** Some packages hold a binary for one kind of machine. */
const installStamp = () => `${process.platform}-${process.arch} ${fingerprint(['package-lock.json'])}`;

export const noteInstalled = () => writeFileSync(INSTALLED, installStamp());

export async function install() {
  if (read(INSTALLED) === installStamp()) return;
  console.error('Installing packages.');
  // `install` keeps what is already there, where `ci` would start again.
  const how = existsSync(INSTALLED) ? 'install --no-save' : 'ci';
  // npm writes to standard error here, since standard output belongs to the command that was asked for.
  await run(`npm ${how} --include=dev ${INSTALL_FLAGS}`, [], { shell: true, stdio: ['ignore', 2, 2] });
  noteInstalled();
}

export async function build() {
  console.error('Building.');
  const inputs = fingerprint(BUILD_INPUTS);
  rmSync(BUILT, { force: true });
  // In a process of its own, so that the server which `npm start` runs next does not carry the tools.
  await node('--import', 'tsx', 'scripts/build-steps.js');
  writeFileSync(BUILT, inputs);
  console.error('Built.');
}

export const isBuildCurrent = () => read(BUILT) === fingerprint(BUILD_INPUTS);

export async function buildIfStale() {
  if (!isBuildCurrent()) await build();
}

export async function setUp() {
  await install();
  await buildIfStale();
}
