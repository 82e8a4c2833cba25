import type { LessonEntry } from './lesson.ts';
import { useMessages } from './messages.ts';
import { useIsPassed } from './progress.ts';

/** A ring for each of a lesson's exercises, filled in when it is passed. */
export function Pips({ exercises }: Pick<LessonEntry, 'exercises'>) {
  const t = useMessages();
  const isPassed = useIsPassed();
  if (exercises.length === 0) return null;
  return (
    <span
      className="pips"
      role="img"
      aria-label={t.progress(exercises.filter(isPassed).length, exercises.length)}
    >
      {exercises.map((exercise) => (
        <i key={exercise.kind + exercise.name} className={isPassed(exercise) ? 'filled' : undefined} />
      ))}
    </span>
  );
}
