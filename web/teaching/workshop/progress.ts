import { useStore } from '@nanostores/react';
import { stored } from '../../shared/browser/stored.ts';
import type { Draft, ExerciseBlock, LessonEntry } from './lesson.ts';

type Listed = Pick<LessonEntry['exercises'][number], 'kind' | 'name'>;

const passed = stored('workshop.passed');

export const lastLesson = stored('workshop.lesson');

/** A code exercise may have the same name as one in the page. */
const keyOf = ({ kind, name }: Listed) => (kind === 'exercise' ? name : `code:${name}`);

export const passedSoFar = () => passed.get()?.match(/\S+/g) ?? ([] as string[]);

export function setPassed(exercise: Listed, isPassed: boolean) {
  const others = passedSoFar().filter((key) => key !== keyOf(exercise));
  passed.set([...others, ...(isPassed ? [keyOf(exercise)] : [])].join(' '));
}

export function useIsPassed() {
  useStore(passed);
  return (exercise: Listed) => passedSoFar().includes(keyOf(exercise));
}

/** What the learner has typed, kept at every keystroke. */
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
