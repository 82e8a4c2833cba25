import { setTimeout as sleep, setImmediate as tick } from 'node:timers/promises';
import { format, stripVTControlCharacters } from 'node:util';
import { HEARTBEAT_MS, type Job, type News, type Verdict } from '../jobs.ts';
import { Mistake } from '../mistake.ts';
import type { Check, Trial } from './check.ts';
import { Code } from './code.ts';
import { LLANGRAFF, throwawayVillage, VILLAGES } from './villages.ts';

// The process in which learners' code runs. judge.ts starts it, and kills it if its heart stops.

const PATIENCE_MS = 15_000;
const MOST_PRINTED = 12;

const tell = (news: News) => new Promise((sent) => process.send?.(news, undefined, {}, sent));
setInterval(() => tell({ type: 'alive' }), HEARTBEAT_MS);
process.on('disconnect', () => process.exit());
// Deep enough to reach the learner's own line through a library's.
Error.stackTraceLimit = 50;

let printed = new Set<string>();
for (const method of ['log', 'info', 'debug', 'warn', 'error'] as const) {
  console[method] = (...values) => {
    const [message = ''] = stripVTControlCharacters(format(...values)).split(/\n\s+at /);
    if (printed.size < MOST_PRINTED) printed.add(message.slice(0, 400));
  };
}

/** Fails the job in hand from outside it. What was left running may fail again, so this process is not reused. */
let interrupt: (error: unknown) => void = () => {};
process.on('uncaughtException', (error) => interrupt(error));
process.on('unhandledRejection', (error) => interrupt(error));

async function runSteps(check: Check, code: Code, verdict: Verdict): Promise<string | null> {
  for (const step of Object.values(check.steps)) {
    for (const records of VILLAGES) {
      const village = throwawayVillage(records);
      try {
        await step({ code, village, records });
        // A promise that was rejected unawaited is reported on the next turn.
        await tick();
      } catch (error) {
        const where =
          records === LLANGRAFF
            ? ''
            : `It works in ${LLANGRAFF.name}, but not in another village, ${records.name}:\n`;
        return where + code.explain(error);
      } finally {
        village.close();
      }
    }
    verdict.passed++;
    await tell({ type: 'progress', verdict });
  }
  return null;
}

/** The preview's village lasts until the code changes. */
let previewed: Trial | undefined;
function previewTrial({ bundle }: Job): Trial {
  if (previewed?.code.bundle.code === bundle.code) return previewed;
  previewed?.village.close();
  previewed = { code: new Code(bundle), village: throwawayVillage(LLANGRAFF), records: LLANGRAFF };
  return previewed;
}

process.on('message', async (job: Job) => {
  // Until the job begins, an error is the runner's own.
  interrupt = (error) => process.stderr.write(format(error), () => process.exit(1));
  const { check }: { check: Check } = await import(`../../exercises/${job.name}/check.ts`);
  const { request } = job;
  const code = request ? previewTrial(job).code : new Code(job.bundle);
  const verdict: Verdict = { steps: Object.keys(check.steps), passed: 0, problem: null, printed: [] };
  printed = new Set();
  await tell({ type: 'progress', verdict });

  let isTainted = false;
  const interrupted = new Promise<never>((_, reject) => {
    interrupt = (error) => {
      isTainted = true;
      reject(error);
    };
  });
  const waiting = new AbortController();
  sleep(PATIENCE_MS, null, waiting).then(
    () => interrupt(new Mistake('Your code never finished. Is it waiting for a promise that is never kept?')),
    () => {},
  );
  const work = async () =>
    request
      ? { problem: null, answer: await check.answer(previewTrial(job), request) }
      : { problem: await runSteps(check, code, verdict) };
  const result = await Promise.race([work(), interrupted]).catch((error) => ({
    problem: code.explain(error),
  }));

  waiting.abort();
  interrupt = () => process.exit();
  await tell({ type: 'progress', verdict: { ...verdict, printed: [...printed] } });
  await tell({ type: 'done', ...result, isTainted });
});
