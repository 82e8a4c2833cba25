import '../../../web/shared/browser/polyfills.ts';
import { HEARTBEAT_MS, type Job, type WorkerMessage } from '../engine/messages.ts';
import { captureConsole } from '../program/console.ts';
import { explain } from '../program/explain.ts';
import { parseFiles } from './translate.ts';

// The entry of worker.js, in which learners' code is checked: in a sandboxed frame's Web Worker, or
// in a worker thread on the command line. engine/job-runner.ts ends it if its heartbeat stops.

const MOST_PRINTED = 30;

/** How a job tells the engine how it is going. */
export interface Reporter {
  /** Called just before any of the learner's code runs. What is printed is also added to `printed`. */
  started(printed?: string[]): void;
  progress(steps: string[], passed: number): void;
}

async function perform(job: Job, reporter: Reporter): Promise<unknown> {
  if (job.type !== 'parse') return (await import('./jobs.ts')).runProgram(job, reporter);
  reporter.started();
  return parseFiles(job.files);
}

export function start(port: MessagePort): void {
  const tell = (message: WorkerMessage) => port.postMessage(message);
  setInterval(() => tell({ type: 'alive' }), HEARTBEAT_MS);
  // Deep enough to reach the learner's own line through a library's.
  Error.stackTraceLimit = 50;

  let print = (_line: string) => {};
  captureConsole((line) => print(line));

  // An error that nothing catches fails the job in hand. What was left running may fail again.
  let interrupt = (_error: unknown) => {};
  const onUncaught = (event: Event, error: unknown) => {
    event.preventDefault();
    interrupt(error);
  };
  addEventListener('error', (event) => onUncaught(event, event.error));
  addEventListener('unhandledrejection', (event) => onUncaught(event, event.reason));

  port.onmessage = async ({ data: job }: MessageEvent<Job>) => {
    const reporter: Reporter = {
      started(printed = []) {
        const seen = new Set<string>();
        print = (line) => {
          if (seen.size >= MOST_PRINTED || seen.has(line)) return;
          seen.add(line);
          printed.push(line);
          tell({ type: 'printed', line });
        };
        tell({ type: 'started' });
      },
      progress: (steps, passed) => tell({ type: 'progress', steps, passed }),
    };
    const ending = await new Promise<WorkerMessage>((resolve) => {
      interrupt = (error) => resolve({ type: 'failed', problem: explain(error), isTainted: true });
      perform(job, reporter).then(
        (result) => resolve({ type: 'done', result }),
        (error) => resolve({ type: 'failed', problem: explain(error), isTainted: error?.isTainted === true }),
      );
    });
    print = () => {};
    tell(ending);
  };
}
