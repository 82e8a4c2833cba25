import { format } from 'node-inspect-extracted';

const LONGEST = 1000;

/** Sends everything that is written to the console to `print` instead, in Node's format. */
export function captureConsole(print: (line: string) => void): void {
  for (const method of ['log', 'info', 'debug', 'warn', 'error', 'dir', 'table', 'trace'] as const) {
    console[method] = (...values: unknown[]) => {
      const [line = ''] = format(...values).split(/\n\s+at /);
      print(line.length > LONGEST ? `${line.slice(0, LONGEST)}…` : line);
    };
  }
}
