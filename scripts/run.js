import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * For installing in the current folder. No package needs its install script. The first three flags override
 * what an npm that is running us passes down, as in `npm pack --dry-run`.
 */
export const INSTALL_FLAGS =
  '--prefix=. --global=false --dry-run=false --ignore-scripts --prefer-offline --no-audit --no-fund --loglevel=error';

/** @type {NodeJS.Signals[]} */
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/**
 * Runs a program on this one's terminal, and resolves to its exit code. Signals are passed on to it,
 * and a signal that ends it ends this program too.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {Promise<number>}
 */
export async function runToEnd(program, args, options) {
  const child = spawn(program, args, { stdio: 'inherit', ...options });
  // Windows sends Ctrl-C to the child itself, and `kill` there would end it with no time to close its files.
  const passOn = (/** @type {NodeJS.Signals} */ signal) => process.platform === 'win32' || child.kill(signal);
  for (const signal of SIGNALS) process.on(signal, passOn);
  const [code, endedBy] = await once(child, 'exit');
  for (const signal of SIGNALS) process.off(signal, passOn);
  if (endedBy) process.kill(process.pid, endedBy);
  return code ?? 1;
}

/**
 * Runs a program from the project's root, and stops this one if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 */
export async function run(program, args, options) {
  const code = await runToEnd(program, args, { cwd: root, ...options });
  if (code !== 0) process.exit(code);
}

/**
 * The script behind an installed package's command. Run through Node, it needs no shell on Windows.
 * @param {string} name
 */
export function binOf(name, command = name) {
  const folder = join(root, 'node_modules', name);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return join(folder, typeof bin === 'string' ? bin : bin[command]);
}

/** @param {string[]} args */
export const node = (...args) => run(process.execPath, args);
