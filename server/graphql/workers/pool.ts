import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { pathToFileURL } from 'node:url';
import { GraphQLError } from 'graphql';
import type { Tinypool } from 'tinypool';
import { program } from '../../program.ts';
import { StorageError } from '../../village/storage-error.ts';
import type { RunInWorker } from '../execution/executor.ts';
import { FairQueue } from './fair-queue.ts';
import type { Answer, Task } from './query-worker.ts';

// The workers are processes, not threads: one that crashes inside SQLite cannot take the server with it,
// and the system can give the server priority over them. None starts until a query needs it.

const WORKERS = Math.min(Math.max(availableParallelism(), 2), 4);
const IDLE_MS = 5 * 60_000;

const queue = new FairQueue(WORKERS);
let pool: Tinypool | undefined;

function startPool(): Tinypool {
  // It finds its own files from its address, which Vite would change in an `import` under test.
  const library: typeof import('tinypool') = createRequire(import.meta.url)('tinypool');
  const started = new library.Tinypool({
    runtime: 'child_process',
    serialization: 'advanced',
    filename: pathToFileURL(program('query-worker')).href,
    execArgv: [],
    env: process.env as Record<string, string>,
    minThreads: 0,
    maxThreads: WORKERS,
    idleTimeout: IDLE_MS,
  });
  // A worker died with no task. If it was starting, a task is waiting for it.
  return started.on('error', () => started.cancelPendingTasks());
}

const unavailable = (code: string, message: string) =>
  new GraphQLError(message, { extensions: { code, http: { status: 503 } } });

/** Runs a query in a worker, when its village's turn comes. */
export const runInWorker: RunInWorker = async ({ village, viewer, reader, request }, api, operation) => {
  const isWanted = () => village.isOpen && !request.signal.aborted;
  const turn = queue.add(village, async (): Promise<Answer> => {
    if (!isWanted()) throw new Error('Nobody is waiting for the answer.');
    const { sqlite } = village.connection;
    const source = sqlite.memory ? sqlite.serialize() : village.file;
    pool ??= startPool();
    return pool.run({ source, viewer, api, operation, wantsSqlLog: reader.log !== undefined } satisfies Task);
  });
  if (!turn) {
    const message = 'Too many slow queries are waiting. Try again in a moment, or ask for less.';
    return { errors: [unavailable('BUSY', message)] };
  }
  try {
    const { status, json, fault } = await turn;
    if (fault) village.noteTrouble(new StorageError(fault, village.file));
    // Parsing a large answer, only to write it out again, would hold up other requests.
    return { stringify: () => json, extensions: { http: { status } } };
  } catch (error) {
    if (isWanted()) console.error(error);
    const message = 'The process that was running this query stopped. Try again, or ask for less.';
    return { errors: [unavailable('WORKER_STOPPED', message)] };
  }
};

/** Ends the workers, so that they no longer hold any village open. */
export async function stopWorkers(): Promise<void> {
  const stopping = pool;
  pool = undefined;
  await stopping?.destroy();
}

export const workerPids = () => pool?.threads.map(({ threadId }) => threadId) ?? [];
