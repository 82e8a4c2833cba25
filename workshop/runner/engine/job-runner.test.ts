import { beforeEach, expect, test, vi } from 'vitest';
import { JobRunner } from './job-runner.ts';

// engine.test.ts uses the real worker. These need a clock that can be moved on, or a worker that lies.

const JOB = { type: 'parse', files: {} };
const NOTHING = { problems: [], tags: [] };

beforeEach(() => {
  vi.useFakeTimers();
  return () => vi.useRealTimers();
});

function runnerWithWorkers() {
  const workers = [];
  const runner = new JobRunner(async ({ onMessage, onExit }) => {
    workers.push({ say: onMessage, exit: onExit, post: vi.fn(), terminate: vi.fn() });
    return workers.at(-1);
  });
  async function begin() {
    const outcome = runner.run(JOB);
    await vi.advanceTimersByTimeAsync(0);
    workers.at(-1).say({ type: 'started' });
    return { outcome, worker: workers.at(-1) };
  }
  return { runner, begin };
}

test('a job that waits for ever is given up, though its worker is alive', async () => {
  const { outcome, worker } = await runnerWithWorkers().begin();
  setInterval(() => worker.say({ type: 'alive' }), 250);
  await vi.advanceTimersByTimeAsync(19_000);
  expect(worker.terminate).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(2000);
  expect((await outcome).problem).toContain('a promise that never resolves');
  expect(worker.terminate).toHaveBeenCalled();
});

test('a worker that dies is replaced, and is not listened to again', async () => {
  const { begin } = runnerWithWorkers();
  const first = await begin();
  first.worker.say({ type: 'progress', steps: ['One', 'Two'], passed: 1 });
  first.worker.exit();
  expect(await first.outcome).toMatchObject({ passed: 1, problem: expect.stringContaining('memory') });

  const second = await begin();
  first.worker.say({ type: 'failed', problem: 'Too late.', isTainted: true });
  second.worker.say({ type: 'done', result: NOTHING });
  expect(await second.outcome).toMatchObject({ problem: null, result: NOTHING });
});

test('a message of the wrong shape never reaches the page', async () => {
  const { outcome, worker } = await runnerWithWorkers().begin();
  for (const message of [null, { type: 'printed', line: {} }, { type: 'done', result: { tags: 1 } }])
    worker.say(message);
  expect(await outcome).toEqual({
    steps: [],
    passed: 0,
    printed: [],
    problem: expect.stringContaining('interfered'),
  });
});

test('a worker that is slow to load is not blamed on the learner', async () => {
  const outcome = runnerWithWorkers().runner.run(JOB);
  const rejected = expect(outcome).rejects.toThrow('could not start');
  await vi.advanceTimersByTimeAsync(61_000);
  await rejected;
});
