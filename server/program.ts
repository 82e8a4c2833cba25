import { constants, setPriority } from 'node:os';
import { packagePath } from '../db/package-path.ts';

/** The built file of a program that the server starts. scripts/bundle-server.js lists them. */
export const program = (name: string) => packagePath(`dist/server/cli/${name}.js`);

/** For a program that works for the server. It gives way to the server, and leaves Ctrl-C to it. */
export function runInBackground(): void {
  process.on('SIGINT', () => {});
  try {
    setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // Its priority is lower than that already.
  }
}
