import { useMessages } from '../../shared/language/language.ts';
import { ExerciseHeading } from './ExerciseHeading.tsx';
import type { CodeExerciseBlock } from './lesson.ts';
import { messages } from './messages.ts';
import { setPassed, useIsPassed } from './progress.ts';

/** It is done and checked in the learner's own checkout, which this page cannot see. So they tick it off themselves. */
export function CodeExercise({ exercise }: { exercise: CodeExerciseBlock }) {
  const t = useMessages(messages);
  const isPassed = useIsPassed()(exercise);
  return (
    <section
      id={`code-exercise-${exercise.name}`}
      className="exercise in-code card"
      aria-label={exercise.title}
    >
      <ExerciseHeading exercise={exercise} />
      <div className="pane-label">{t.inTerminal}</div>
      <p className="command">
        <code>npm run exercise {exercise.name}</code>
      </p>
      <label className="toolbar tick-off">
        <input
          type="checkbox"
          checked={isPassed}
          onChange={({ target }) => setPassed(exercise, target.checked)}
        />
        {t.tickOff}
      </label>
    </section>
  );
}
