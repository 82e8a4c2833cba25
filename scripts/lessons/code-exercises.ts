import { packagePath } from '../../db/package-path.ts';
import type { CodeExerciseSource } from '../../web/teaching/workshop/lesson.ts';
import {
  EXERCISES,
  type Exercise,
  freshFilesOf,
  hintsOf,
  pathIn,
  solutionOf,
  starterOf,
} from '../../workshop/runner/exercise.ts';
import { type Files, readIfThere, readSources } from '../../workshop/runner/files.ts';

/** The editor ends lines with \n, so a Windows checkout's files would look edited before anyone typed. */
const withUnixLineEnds = (text: string) => text.replaceAll('\r\n', '\n');

const normalised = (files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, withUnixLineEnds(text)]));

/** Joins lines that were wrapped by hand. An indented line is code, and stays as it is. */
const unwrapped = (hint: string) => withUnixLineEnds(hint).replace(/(?<=^\S.*)\n(?=\S)/gm, ' ');

/** The files of workshop/exercises/given that these files import, by the name that imports them. */
function givenTo(files: Files): Files {
  const code = Object.values(files).join('\n');
  return Object.fromEntries(
    Object.entries(readSources(packagePath('workshop/exercises/given')))
      .map(([name, text]) => [`#given/${name}`, text] as const)
      .filter(([name]) => code.includes(name)),
  );
}

function sourceOf(exercise: Exercise): CodeExerciseSource {
  const solution = solutionOf(exercise);
  return {
    name: exercise.name,
    kind: exercise.kind,
    // Spreading the starter first puts the file to edit in the first tab.
    starter: normalised({ ...starterOf(exercise), ...freshFilesOf(exercise) }),
    solution: normalised(solution),
    given: normalised(givenTo(solution)),
    hints: hintsOf(exercise).map(unwrapped),
    example: withUnixLineEnds(readIfThere(pathIn(exercise, 'example.graphql')) ?? ''),
  };
}

/** What the page needs of each code exercise. */
export const readCodeExercises = () => EXERCISES.map(sourceOf);
