import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { packagePath } from '../../db/package-path.ts';

export const apiName = z.enum(['plain', 'relay']);
export const exerciseName = z.string().regex(/^[a-z\d]+(-[a-z\d]+)*$/, 'Use lower-case words and hyphens.');
export const variableValues = z.record(z.string(), z.unknown());

/** What the judge needs to know of an exercise. workshop/README.md explains each key. */
export const exerciseShape = z.object({
  name: exerciseName,
  api: apiName,
  solution: z.string(),
  solutionVariables: variableValues.default({}),
  trials: z.array(variableValues).default([]),
  through: z.array(z.enum(['viewer', 'edges', 'node'])).default([]),
  inFragment: z.array(z.string()).default([]),
});

export type Exercise = z.infer<typeof exerciseShape>;

const readList = <Item>(file: string): Item[] => JSON.parse(readFileSync(file, 'utf8'));

export const EXERCISES_FILE = packagePath('dist/workshop/exercises.json');

let built: Map<string, Exercise> | undefined;

/** The exercises that the build found in the lessons, by name. */
export function exercises(): Map<string, Exercise> {
  built ??= new Map(readList<Exercise>(EXERCISES_FILE).map((one) => [one.name, one]));
  return built;
}

export const CODE_EXERCISES_FILE = packagePath('dist/workshop/code-exercises.json');

let codeKeys: string[] | undefined;

/** A code exercise may share its name with a query exercise, so its progress is kept under `code:NAME`. */
export function codeExerciseKeys(): string[] {
  codeKeys ??= readList<{ name: string }>(CODE_EXERCISES_FILE).map(({ name }) => `code:${name}`);
  return codeKeys;
}
