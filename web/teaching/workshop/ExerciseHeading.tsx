import { useMessages } from '../../shared/language/language.ts';
import type { CodeExerciseBlock, ExerciseBlock } from './lesson.ts';
import { messages } from './messages.ts';
import { Prose } from './Prose.tsx';
import { useIsPassed } from './progress.ts';

export function ExerciseHeading({ exercise }: { exercise: ExerciseBlock | CodeExerciseBlock }) {
  const t = useMessages(messages);
  const isPassed = useIsPassed()(exercise);
  return (
    <div className="exercise-heading">
      <p className="eyebrow">
        {exercise.kind === 'exercise' ? t.exercise : t.codeExercise}
        {isPassed && <span className="passed">{t.done}</span>}
      </p>
      <h2 lang="en">{exercise.title}</h2>
      <Prose html={exercise.task} />
    </div>
  );
}
