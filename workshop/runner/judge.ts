import { type ChildProcess, fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { packagePath } from '../../db/package-path.ts';
import { HEARTBEAT_MS, type Job, type News, type Verdict } from './jobs.ts';

const PROCESS = fileURLToPath(new URL('checking/process.ts', import.meta.url));
const MISSED_BEATS = 20;

const ENDLESS =
  'Your code ran for five seconds without a pause, so it was stopped. Is there a loop that never ends?';
const CRASHED = 'Your code ended the process that was running it, or used up its memory.';

export interface Outcome extends Verdict {
  answer?: unknown;
  /** It hung or crashed, and would do the same to a browser's tab. */
  wasStopped?: boolean;
}

/** Runs learners' code in another process, a job at a time, and replaces the process if it hangs or dies. */
export class Judge {
  #child?: ChildProcess;
  #queue: Promise<unknown> = Promise.resolve();

  run(job: Job): Promise<Outcome> {
    const outcome = this.#queue.then(() => this.#run(job));
    this.#queue = outcome.catch(() => {});
    return outcome;
  }

  stop(): void {
    this.#child?.kill('SIGKILL');
    this.#child = undefined;
  }

  #start(): ChildProcess {
    return fork(PROCESS, {
      cwd: packagePath(),
      execArgv: ['--import', 'tsx', '--max-old-space-size=1024'],
      // React and Relay explain themselves only in development.
      env: { ...process.env, NODE_ENV: 'development' },
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
  }

  #run(job: Job): Promise<Outcome> {
    if (!this.#child?.connected) this.#child = this.#start();
    const child = this.#child;

    return new Promise((resolve, reject) => {
      let verdict: Verdict | undefined;
      let stderr = '';
      let missed = 0;
      // The clock starts with the first progress, since loading libraries can be slow and is nobody's fault.
      const clock = setInterval(() => verdict && ++missed > MISSED_BEATS && giveUp(ENDLESS), HEARTBEAT_MS);

      const finish = (mustStop: boolean) => {
        clearInterval(clock);
        child.removeAllListeners('message').removeAllListeners('close').stderr?.removeAllListeners('data');
        if (mustStop) this.stop();
      };
      const giveUp = (problem: string) => {
        finish(true);
        if (verdict) resolve({ ...verdict, problem, wasStopped: true });
        else reject(new Error(`The checker could not start.\n${stderr}`));
      };

      child.stderr?.on('data', (chunk) => {
        stderr += chunk;
      });
      child.on('close', () => giveUp(CRASHED));
      child.on('message', (news: News) => {
        missed = 0;
        if (news.type === 'progress') verdict = news.verdict;
        if (news.type !== 'done' || !verdict) return;
        finish(news.isTainted);
        resolve({ ...verdict, problem: news.problem, answer: news.answer });
      });
      // A failure to send is followed by "close".
      child.send(job, () => {});
    });
  }
}
