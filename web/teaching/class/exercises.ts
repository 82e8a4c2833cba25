import { lessons } from '../workshop/contents.ts';

/** Those that are done in the page. The rest are checked on learners' own machines, where we cannot see. */
export const exercises = lessons.flatMap(({ path, title: lesson, exercises }) =>
  exercises
    .filter(({ kind }) => kind === 'exercise')
    .map(({ name, title }) => ({ name, title, lesson, to: `/workshop/${path}#exercise-${name}` })),
);
