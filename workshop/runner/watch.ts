import { setTimeout as sleep } from 'node:timers/promises';
import type { Engine } from './engine/engine.ts';
import type { Files, Verdict } from './engine/types.ts';
import { writeArtifacts } from './files.ts';
import { nodeEngine } from './node-engine.ts';
import { startPreview } from './preview/server.ts';
import { paint, report, shortPath } from './terminal.ts';
import { fingerprint, type WorkingCopy } from './working-copy.ts';

// Reading a few small files this often costs nothing, and works where file events do not: in a
// container's shared folder, under WSL, on a school's network drive.
const LOOK_EVERY_MS = 200;

async function check(engine: Engine, copy: WorkingCopy, files: Files): Promise<Verdict> {
  writeArtifacts(copy.folder, (await engine.compile(files)).artifacts);
  const verdict = await engine.check(copy.exercise.name, files);
  if (!verdict.problem) copy.notePassed(files);
  return verdict;
}

function heading({ exercise, pathsToEdit }: WorkingCopy): string {
  const edits = pathsToEdit.map((path) => `  Edit     ${shortPath(path)}`);
  return [paint('bold', `${exercise.name}: ${exercise.title}`), '', ...edits].join('\n');
}

/** Says whether it passed. */
export async function checkOnce(copy: WorkingCopy): Promise<boolean> {
  const engine = nodeEngine();
  const verdict = await check(engine, copy, copy.read()).finally(() => engine.stop());
  console.log(`${heading(copy)}\n\n${report(copy.exercise, verdict)}`);
  return !verdict.problem;
}

export async function watch(copy: WorkingCopy, port?: number): Promise<never> {
  const engine = nodeEngine();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit());

  const preview = await startPreview(copy, port);
  const top = `${heading(copy)}\n  Preview  ${preview.url}\n`;
  console.log(`${top}\nChecking…`);

  for (let checked = ''; ; await sleep(LOOK_EVERY_MS)) {
    const files = copy.read();
    if (fingerprint(files) === checked) continue;
    checked = fingerprint(files);
    const verdict = await check(engine, copy, files);
    preview.show(files, verdict);
    console.clear();
    const footer = `Checked at ${new Date().toLocaleTimeString()}. Save to check again; Ctrl-C to stop.`;
    console.log(
      `${process.stdout.isTTY ? top : ''}\n${report(copy.exercise, verdict)}\n${paint('dim', footer)}`,
    );
  }
}
