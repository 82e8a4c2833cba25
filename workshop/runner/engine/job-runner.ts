import {
  HEARTBEAT_MS,
  type Job,
  RESULTS,
  type Result,
  type WorkerMessage,
  workerMessage,
} from './messages.ts';
import type { Verdict } from './types.ts';

/** A running copy of worker.js. */
export interface WorkerHandle {
  post(job: Job): void;
  terminate(): void;
}

export type StartWorker = (listeners: {
  onMessage(data: unknown): void;
  onExit(): void;
}) => Promise<WorkerHandle>;

/** There is a `result` unless there is a `problem`. */
export interface Outcome<Type extends Job['type']> extends Verdict {
  result?: Result<Type>;
}

// Time is counted in beats, which a sleeping laptop or a busy page does not use up.
const BEATS_A_SECOND = 1000 / HEARTBEAT_MS;
const MOST_SILENT = 5 * BEATS_A_SECOND;
const MOST_TO_START = 60 * BEATS_A_SECOND;
const MOST_TO_FINISH = 20 * BEATS_A_SECOND;

const ENDLESS =
  'Your code ran for five seconds without a pause, so it was stopped. Is there a loop that never ends?';
const UNFINISHED = 'Your code never finished. Is it waiting for a promise that never resolves?';
const CRASHED = 'Your code used up its memory, so it was stopped. Is there a list that grows without end?';
const NOT_STARTED = 'The program that runs exercises could not start.';

/** Gives a worker one job at a time, and replaces the worker if it hangs or dies. */
export class JobRunner {
  readonly #startWorker: StartWorker;
  #worker?: WorkerHandle;
  #queue: Promise<unknown> = Promise.resolve();
  #listener?: (message: WorkerMessage | 'exit') => void;

  constructor(startWorker: StartWorker) {
    this.#startWorker = startWorker;
  }

  run<Type extends Job['type']>(job: Job & { type: Type }): Promise<Outcome<Type>> {
    const outcome = this.#queue.then(async () => this.#run<Type>(await this.#readyWorker(), job));
    this.#queue = outcome.catch(() => {});
    return outcome;
  }

  stop(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  async #readyWorker(): Promise<WorkerHandle> {
    if (this.#worker) return this.#worker;
    // A worker that has been replaced may still have messages on their way.
    const isCurrent = () => this.#worker === worker;
    const worker: WorkerHandle = await this.#startWorker({
      onMessage: (data) => {
        const message = workerMessage.safeParse(data).data;
        if (message && isCurrent()) this.#listener?.(message);
      },
      onExit: () => {
        if (!isCurrent()) return;
        this.stop();
        this.#listener?.('exit');
      },
    });
    this.#worker = worker;
    return worker;
  }

  #run<Type extends Job['type']>(worker: WorkerHandle, job: Job & { type: Type }): Promise<Outcome<Type>> {
    return new Promise((resolve, reject) => {
      const verdict: Verdict = { steps: [], passed: 0, problem: null, printed: [] };
      let hasStarted = false;
      let silent = 0;
      let waited = 0;

      const finish = () => {
        clearInterval(clock);
        this.#listener = undefined;
      };
      const fail = (problem: string, mustStop = true, cause = '') => {
        finish();
        if (mustStop || !hasStarted) this.stop();
        if (hasStarted) resolve({ ...verdict, problem });
        else reject(new Error(`${NOT_STARTED} ${cause}`.trim()));
      };
      const clock = setInterval(() => {
        if (++waited > (hasStarted ? MOST_TO_FINISH : MOST_TO_START)) fail(UNFINISHED);
        else if (hasStarted && ++silent > MOST_SILENT) fail(ENDLESS);
      }, HEARTBEAT_MS);

      this.#listener = (message) => {
        if (message === 'exit') return fail(CRASHED);
        switch (message.type) {
          case 'printed':
            return verdict.printed.push(message.line);
          case 'failed':
            return fail(message.problem, message.isTainted, message.problem);
          case 'done': {
            const { success, data } = RESULTS[job.type].safeParse(message.result);
            if (!success) return fail('Your code interfered with the program that runs it.');
            finish();
            return resolve({ ...verdict, result: data as Result<Type> });
          }
          case 'progress':
            Object.assign(verdict, { steps: message.steps, passed: message.passed });
            waited = 0;
            break;
          case 'started':
            hasStarted = true;
            waited = 0;
        }
        silent = 0;
      };
      worker.post(job);
    });
  }
}
