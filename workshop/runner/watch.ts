import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Attempt, attempt } from './attempt.ts';
import { type Files, writeSources } from './files.ts';
import { Judge } from './judge.ts';
import { startPreview } from './preview/server.ts';
import { GENERATED } from './relay-compiler.ts';
import { paint, report, shortPath } from './terminal.ts';
import { fingerprint, type WorkingCopy } from './working-copy.ts';

// Reading a few small files this often costs nothing, and works where file events do not: in a
// container's shared folder, under WSL, on a school's network drive.
const LOOK_EVERY_MS = 200;

async function check(judge: Judge, copy: WorkingCopy, files: Files): Promise<Attempt> {
  const result = await attempt(judge, copy.exercise, files);
  if (result.artifacts) writeSources(join(copy.folder, GENERATED), result.artifacts);
  if (!result.verdict.problem) copy.notePassed(files);
  return result;
}

function heading({ exercise, pathsToEdit }: WorkingCopy): string {
  const edits = pathsToEdit.map((path) => `  Edit     ${shortPath(path)}`);
  return [paint('bold', `${exercise.name}: ${exercise.title}`), '', ...edits].join('\n');
}

/** Says whether it passed. */
export async function checkOnce(copy: WorkingCopy): Promise<boolean> {
  const judge = new Judge();
  const { verdict } = await check(judge, copy, copy.read()).finally(() => judge.stop());
  console.log(`${heading(copy)}\n\n${report(copy.exercise, verdict)}`);
  return !verdict.problem;
}

export async function watch(copy: WorkingCopy, port?: number): Promise<never> {
  const judge = new Judge();
  // A process that is stuck in a loop would not notice that this one had gone.
  process.on('exit', () => judge.stop());
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit());

  const preview = await startPreview(copy, judge, port);
  const top = `${heading(copy)}\n  Preview  ${preview.url}\n`;
  console.log(`${top}\nChecking…`);

  for (let checked = ''; ; await sleep(LOOK_EVERY_MS)) {
    const files = copy.read();
    if (fingerprint(files) === checked) continue;
    checked = fingerprint(files);
    const result = await check(judge, copy, files);
    await preview.show(result);
    console.clear();
    const footer = `Checked at ${new Date().toLocaleTimeString()}. Save to check again; Ctrl-C to stop.`;
    console.log(
      `${process.stdout.isTTY ? top : ''}\n${report(copy.exercise, result.verdict)}\n${paint('dim', footer)}`,
    );
  }
}
