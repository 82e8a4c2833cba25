import { LRUCache } from 'lru-cache';
import type { Check, Trial } from '../checking/check.ts';
import { Code } from '../checking/code.ts';
import { factsOf } from '../checking/facts.ts';
import { LLANGRAFF, throwawayVillage, VILLAGES } from '../checking/villages.ts';
import type { Job, Program, Result } from '../engine/messages.ts';
import { Mistake } from '../mistake.ts';
import type { Reporter } from './main.ts';
import { loadSqlite } from './node/better-sqlite3.ts';
import { packagesFor } from './packages.ts';
import { modulesOf } from './translate.ts';
import { withVillage } from './village-pool.ts';

// The jobs that run a learner's code.

type JobOf<Type> = Extract<Job, { type: Type }>;

/** A promise that was rejected, and that nothing awaits, is reported in a later task. */
const nextTask = () => new Promise((resolve) => setTimeout(resolve));

async function load({ files }: Program) {
  const modules = modulesOf(files);
  return { modules, code: new Code(files, modules, await packagesFor(Object.values(modules))) };
}

async function checkOf({ exercise }: Program): Promise<Check> {
  return (await import(`../../exercises/${exercise}/check.ts`)).check;
}

/** Code that the guard has stopped may have left React in the middle of rendering. */
const failure = (code: Code, error: unknown, introduction = '') =>
  Object.assign(new Mistake(introduction + code.explain(error)), { isTainted: Boolean(code.guard.error) });

async function runSteps({ steps }: Check, code: Code, reporter: Reporter): Promise<void> {
  reporter.progress(Object.keys(steps), 0);
  for (const [at, step] of Object.values(steps).entries()) {
    for (const records of VILLAGES) {
      try {
        code.guard.rest();
        await withVillage(records, (village) => step({ code, village, records }));
        await nextTask();
        if (code.guard.error) throw code.guard.error;
      } catch (error) {
        const elsewhere = `It works in ${LLANGRAFF.name}, but not in another village, ${records.name}:\n`;
        throw failure(code, error, records === LLANGRAFF ? '' : elsewhere);
      }
    }
    reporter.progress(Object.keys(steps), at + 1);
  }
}

async function check({ program }: JobOf<'check'>, reporter: Reporter): Promise<Result<'check'>> {
  const exerciseCheck = await checkOf(program);
  const { code } = await load(program);
  reporter.started(code.printed);
  await runSteps(exerciseCheck, code, reporter).finally(() => code.close());
  return null;
}

async function rehearse(
  { program, needsProps }: JobOf<'rehearse'>,
  reporter: Reporter,
): Promise<Result<'rehearse'>> {
  const { ScreenBench } = await import('../checking/screen-bench.ts');
  const { code, modules } = await load(program);
  const props = needsProps ? factsOf(LLANGRAFF).asProps : {};
  await withVillage(LLANGRAFF, async (village) => {
    const bench = new ScreenBench({ code, village, records: LLANGRAFF });
    reporter.started();
    // Only a hang matters here. The preview shows any other error for itself.
    await bench.show('App', props).catch(() => {});
    await bench.close().catch(() => {});
  });
  code.close();
  if (code.guard.error) throw failure(code, code.guard.error);
  return { modules, props: JSON.stringify(props) };
}

/** A page may show several previews. */
const sessions = new LRUCache<string, Trial>({
  max: 8,
  dispose({ code, village }) {
    code.close();
    village.close();
  },
});

async function answer(
  { program, session, request }: JobOf<'answer'>,
  reporter: Reporter,
): Promise<Result<'answer'>> {
  const check = await checkOf(program);
  const trial = sessions.get(session) ?? {
    code: (await load(program)).code,
    village: throwawayVillage(LLANGRAFF),
    records: LLANGRAFF,
  };
  sessions.set(session, trial);
  reporter.started();
  try {
    trial.code.guard.rest();
    const { response, sql = [], advice } = await check.answer(trial, request);
    if (trial.code.guard.error) throw trial.code.guard.error;
    return { body: JSON.stringify(response), sql, advice };
  } catch (error) {
    throw failure(trial.code, error);
  }
}

export async function runProgram(job: Exclude<Job, JobOf<'parse'>>, reporter: Reporter) {
  await loadSqlite();
  if (job.type === 'check') return check(job, reporter);
  return job.type === 'rehearse' ? rehearse(job, reporter) : answer(job, reporter);
}
