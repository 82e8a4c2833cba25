import { useStore } from '@nanostores/react';
import { stored } from '../../shared/browser/stored.ts';
import { type LessonEntry, SHORT_PATHS, type ShortPath } from './lesson.ts';

export type LearningPath = ShortPath | 'whole';

export const chosenPath = stored('workshop.path');

export function useLearningPath(): LearningPath {
  const chosen = useStore(chosenPath);
  return SHORT_PATHS.find((name) => name === chosen) ?? 'whole';
}

export const isOn = (learningPath: LearningPath, lesson: LessonEntry) =>
  learningPath === 'whole' || lesson.shortPaths.includes(learningPath);
