import { delimiter, dirname } from 'node:path';
import { Worker } from 'node:worker_threads';
import { fetchNode } from './fetch-node.js';
import { runToEnd } from './run.js';

// This file and those it imports must parse on old versions of Node, since they replace them.

/**
 * better-sqlite3 needs Node-API 10, and crashes without it. Yoga needs Node 22.15.
 * @param {string} version such as "20.19.0"
 */
export function isRecentNode(version = process.versions.node) {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  return major >= 24 || (major === 22 && minor >= 15);
}

/** Stops a test runner that was started directly on an old Node, before SQLite can crash it. */
export function requireRecentNode() {
  if (isRecentNode()) return;
  console.error(
    `Node ${process.versions.node} is too old for this. Use "npm test", which fetches a newer one.`,
  );
  process.exit(1);
}

/**
 * Ends this process when its parent has gone, even if the parent was killed outright. A thread keeps
 * watch, because the main one may be busy with a long import. On Windows, Node does this itself.
 * @param {number} parent a process id
 */
function endWithParent(parent) {
  const watch = `const timer = setInterval(() => {
    if (process.ppid === ${parent}) return;
    clearInterval(timer);
    process.kill(process.pid, 'SIGTERM');
  }, 100)`;
  if (process.platform !== 'win32') new Worker(watch, { eval: true, execArgv: [] }).unref();
}

/**
 * Calls `main` if this Node is recent. Otherwise it runs the same command again on a Node fetched from npm.
 * @param {() => Promise<unknown>} main
 */
export async function onRecentNode(main) {
  const launcher = process.env.PENTREF_LAUNCHER;
  delete process.env.PENTREF_LAUNCHER;
  if (launcher) endWithParent(Number(launcher));
  if (launcher || isRecentNode()) return main();

  const node = fetchNode();
  // With the new Node first on the path, npm and the tools that it runs use it too.
  process.env.PATH = `${dirname(node)}${delimiter}${process.env.PATH}`;
  process.env.PENTREF_LAUNCHER = String(process.pid);
  process.exitCode = await runToEnd(node, [...process.execArgv, ...process.argv.slice(1)]);
}
