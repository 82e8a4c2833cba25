import { type Bundle, bundle, checkSyntax } from './bundle.ts';
import type { Exercise } from './exercise.ts';
import type { Files } from './files.ts';
import type { Verdict } from './jobs.ts';
import type { Judge } from './judge.ts';
import { Mistake } from './mistake.ts';
import { compileRelay, GENERATED } from './relay-compiler.ts';

export interface Attempt {
  verdict: Verdict;
  /** What the Relay compiler wrote, if it got that far. */
  artifacts?: Files;
  /** Only if it is safe to run. */
  program?: { files: Files; bundle: Bundle };
}

/** Compiles, bundles and checks one version of an exercise's files. */
export async function attempt(judge: Judge, exercise: Exercise, sources: Files): Promise<Attempt> {
  let artifacts: Files | undefined;
  try {
    await checkSyntax(sources);
    if (exercise.kind === 'relay') artifacts = compileRelay(sources);
    const files = { ...sources };
    for (const [name, text] of Object.entries(artifacts ?? {})) files[`${GENERATED}/${name}`] = text;

    const program = { files, bundle: await bundle(files) };
    const { wasStopped, ...verdict } = await judge.run({ name: exercise.name, bundle: program.bundle });
    return { verdict, artifacts, program: wasStopped ? undefined : program };
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    return { verdict: { steps: [], passed: 0, problem: error.message, printed: [] }, artifacts };
  }
}
