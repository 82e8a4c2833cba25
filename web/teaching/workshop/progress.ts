import { useStore } from '@nanostores/react';
import { stored } from '../../shared/browser/stored.ts';
import type { Draft, ExerciseBlock, LessonEntry } from './lesson.ts';

type Listed = Pick<LessonEntry['exercises'][number], 'kind' | 'name'>;

const passed = stored('workshop.passed');

export const lastLesson = stored('workshop.lesson');

/** The key for a tick, in the browser and in the class's database. A code exercise may share its name with a query exercise. */
export const progressKey = ({ kind, name }: Listed) => (kind === 'exercise' ? name : `code:${name}`);

export const passedSoFar = () => passed.get()?.match(/\S+/g) ?? ([] as string[]);

export function setPassed(exercise: Listed, isPassed: boolean) {
  const others = passedSoFar().filter((key) => key !== progressKey(exercise));
  passed.set([...others, ...(isPassed ? [progressKey(exercise)] : [])].join(' '));
}

export function useIsPassed() {
  useStore(passed);
  return (exercise: Listed) => passedSoFar().includes(progressKey(exercise));
}

/** The learner's query and variables, stored at every keystroke. */
export function useDraft({ name, starter }: ExerciseBlock) {
  const query = stored(`workshop.query.${name}`);
  const variables = stored(`workshop.variables.${name}`);
  const draft = {
    query: useStore(query) ?? starter.query,
    variables: useStore(variables) ?? starter.variables,
  };
  function change(changes: Partial<Draft>) {
    if (changes.query !== undefined) query.set(changes.query);
    if (changes.variables !== undefined) variables.set(changes.variables);
  }
  return [draft, change] as const;
}
