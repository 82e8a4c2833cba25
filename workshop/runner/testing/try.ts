import { afterAll, expect } from 'vitest';
import { exerciseNamed, solutionOf, starterOf } from '../exercise.ts';
import { nodeEngine } from '../node-engine.ts';

export const engine = nodeEngine();
afterAll(() => engine.stop());

export const verdictOn = (name, files) => engine.check(name, files);

/** The solution, with each `[old, new]` replaced in the file that the learner edits. */
export function solutionWith(name, ...edits) {
  const exercise = exerciseNamed(name);
  const files = solutionOf(exercise);
  const [file] = Object.keys(starterOf(exercise));
  // The task at the top of the file mentions some of the code, and must not be edited in its place.
  let [, task, code] = /^((?:\/\/.*\r?\n)*)([\s\S]*)$/.exec(files[file]);
  for (const [from, to] of edits) {
    expect(code).toMatch(from);
    code = code.replace(from, () => to);
  }
  files[file] = task + code;
  return files;
}

export const problemWith = async (name, ...edits) =>
  (await verdictOn(name, solutionWith(name, ...edits))).problem;
