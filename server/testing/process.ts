import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { packagePath } from '../../db/package-path.ts';

// The built program, as a user runs it.

export const PENTREF = packagePath('scripts/pentref.js');

/** Reports the test as skipped on Windows, with the reason. */
export const skipOnWindows = ({ skip }, reason) =>
  skip(process.platform === 'win32', `on Windows, ${reason}`);

/** Runs a command to its end. */
export function pentref(args, { input = '', env = {}, cwd = undefined } = {}) {
  return new Promise((resolve) => {
    const options = { env: { ...process.env, ...env }, cwd, maxBuffer: 2 ** 30 };
    const child = execFile(process.execPath, [PENTREF, ...args], options, (_, stdout, stderr) =>
      resolve({ code: child.exitCode, stdout, stderr }),
    );
    child.stdin.end(input);
  });
}

/** Starts `pentref serve`, and waits until it has printed its address. */
export async function serve(data, { port = 0, args = [], env = {} } = {}) {
  const child = spawn(process.execPath, [PENTREF, 'serve', '--data', data, '--port', String(port), ...args], {
    env: { ...process.env, ...env },
  });
  const exited = once(child, 'exit');
  let output = '';
  const url = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk;
        const address = /(http:\/\/\S+)\/plain\/graphql/.exec(output);
        if (address) resolve(address[1]);
      });
    }
    exited.then(() => reject(new Error(`The server stopped:\n${output}`)));
  });
  return {
    url,
    child,
    output: () => output,
    /** Resolves to the exit code. */
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      return (await exited)[0];
    },
  };
}

export async function post(url, query, variables = undefined, headers = {}) {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify({ query, variables }),
  });
  return response.json();
}
