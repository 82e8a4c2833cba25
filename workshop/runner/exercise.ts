import { readFileSync } from 'node:fs';
import { packagePath } from '../../db/package-path.ts';
import { PARTS } from '../exercises/catalogue.ts';
import { type Files, readSources } from './files.ts';
import { Mistake } from './mistake.ts';

export const EXERCISES = PARTS.flatMap(({ exercises, heading, kind }) =>
  Object.entries(exercises).map(([name, title]) => ({ name, title, heading, kind })),
);

export type Exercise = (typeof EXERCISES)[number];

export function exerciseNamed(name: string): Exercise {
  const exercise = EXERCISES.find((each) => each.name === name.toLowerCase());
  if (exercise) return exercise;
  const names = EXERCISES.map((each) => each.name).join(', ');
  throw new Mistake(`There is no exercise called "${name}". Choose one of: ${names}.`);
}

export const pathIn = ({ name }: Exercise, part: string) => packagePath('workshop/exercises', name, part);

/** The files that the learner changes, as they are at first. */
export const starterOf = (exercise: Exercise): Files => readSources(pathIn(exercise, 'starter'));

/** The whole finished program: those files, and any that are given. */
export const solutionOf = (exercise: Exercise): Files => readSources(pathIn(exercise, 'solution'));

export const freshFilesOf = (exercise: Exercise): Files => ({
  ...solutionOf(exercise),
  ...starterOf(exercise),
});

export const hintsOf = (exercise: Exercise): string[] =>
  readFileSync(pathIn(exercise, 'hints.txt'), 'utf8')
    .trim()
    .split(/\r?\n\r?\n/);
