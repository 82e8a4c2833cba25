import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { CompileRefused } from '../../server/workshop/relay/compilation.ts';
import { TagCompiler } from '../../server/workshop/relay/tag-compiler.ts';
import { Engine, type Platform } from './engine/engine.ts';
import { workerScript } from './scripts.ts';

// When a thread that ran WebAssembly (our SQLite) is replaced, Node 24 can free its code twice and crash.
// See https://github.com/nodejs/node/issues/66366.
if (process.versions.node.startsWith('24.')) setFlagsFromString('--no-wasm-code-gc');

/** Runs worker.js in a thread, and reports uncaught errors to it as a browser would. */
const THREAD = `
  const { parentPort, workerData } = require('node:worker_threads');
  const events = new EventTarget();
  const report = (type, details) => events.dispatchEvent(Object.assign(new Event(type), details));
  globalThis.addEventListener = events.addEventListener.bind(events);
  process.on('uncaughtException', (error) => report('error', { error }));
  process.on('unhandledRejection', (reason) => report('unhandledrejection', { reason }));
  require('node:vm').runInThisContext(workerData, 'worker.js');
  program.start(parentPort);`;

const compiler = new TagCompiler();

export const compileTags: Platform['compileTags'] = (tags) =>
  compiler.compile(tags).catch((error) => {
    if (error instanceof CompileRefused) return { refusal: error.message };
    throw error;
  });

/** The engine as the command line and the tests use it. Call its `stop` when you have finished. */
export const nodeEngine = () =>
  new Engine({
    compileTags,
    async startWorker({ onMessage, onExit }) {
      const worker = new Worker(THREAD, {
        eval: true,
        execArgv: [],
        workerData: await workerScript(),
        resourceLimits: { maxOldGenerationSizeMb: 1024 },
      });
      worker.on('message', onMessage).on('error', onExit).on('exit', onExit);
      return { post: (job) => worker.postMessage(job), terminate: () => void worker.terminate() };
    },
  });
