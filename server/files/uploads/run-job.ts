import { fork } from 'node:child_process';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { program } from '../../program.ts';
import type { Job, JobMessage, Outcome } from './messages.ts';

/** Anyone can get a sandbox, so its jobs have limited memory and time. */
const SANDBOX_HEAP = '--max-old-space-size=512';
const SANDBOX_MS = 60_000;

const TOO_MUCH: Outcome = {
  kind: 'refused',
  code: 'TOO_MUCH',
  message:
    'The import stopped early, and nothing was changed. The file may need more memory or time than is allowed.',
};

/**
 * Runs a job in a child process, so that the server keeps answering, and survives a file that uses up all
 * the memory. It resolves when that process has ended.
 */
export function runJob(
  job: Job,
  pieces: Buffer[],
  send: (message: JobMessage) => void,
  signal?: AbortSignal,
) {
  const isSandbox = job.megabytes !== undefined;
  const child = fork(program('job-process'), {
    execArgv: isSandbox ? [SANDBOX_HEAP] : [],
    stdio: ['pipe', 'ignore', 'inherit', 'ipc'],
    timeout: isSandbox ? SANDBOX_MS : undefined,
    signal,
  });
  return new Promise<Outcome>((resolve) => {
    let outcome = TOO_MUCH;
    child.on('message', (message: JobMessage) => {
      if (message.kind === 'progress') send(message);
      else outcome = message;
    });
    child.on('error', (error) => signal?.aborted || console.error(error));
    child.on('close', () => resolve(outcome));
    child.once('spawn', () => {
      child.send(job);
      // If the process ends before it has read everything, `close` says so.
      if (child.stdin) pipeline(Readable.from(pieces), child.stdin).catch(() => {});
    });
  });
}
