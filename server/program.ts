import { constants, setPriority } from 'node:os';
import { extname } from 'node:path';

/** How to start the program `name`, which lies beside the module at `from`, built or not. */
export function program(from: string, name: string) {
  const extension = extname(from);
  return {
    url: new URL(`./${name}${extension}`, from),
    execArgv: extension === '.ts' ? ['--import', 'tsx'] : [],
  };
}

/** For a program that works for the server. It gives way to the server, and leaves Ctrl-C to it. */
export function runInBackground(): void {
  process.on('SIGINT', () => {});
  try {
    setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // Its priority is lower than that already.
  }
}
