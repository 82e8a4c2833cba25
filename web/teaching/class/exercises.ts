import { parts } from '../workshop/contents.ts';
import { progressKey } from '../workshop/progress.ts';

/** The parts of the workshop that have exercises, each with its exercises in order. */
export const exerciseGroups = parts
  .map(({ number, title, lessons }) => ({
    number,
    title,
    exercises: lessons.flatMap((lesson) =>
      lesson.exercises.map((exercise) => ({
        key: progressKey(exercise),
        title: exercise.title,
        isCode: exercise.kind === 'code-exercise',
        lesson: lesson.title,
        to: `/workshop/${lesson.path}#${exercise.kind}-${exercise.name}`,
      })),
    ),
  }))
  .filter(({ exercises }) => exercises.length > 0);

export const exercises = exerciseGroups.flatMap((group) => group.exercises);
