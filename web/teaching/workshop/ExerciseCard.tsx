import type { ReactNode } from 'react';
import type { CodeExerciseBlock, ExerciseBlock } from './lesson.ts';
import { useMessages } from './messages.ts';
import { Prose } from './Prose.tsx';
import { useIsPassed } from './progress.ts';

interface Props {
  exercise: ExerciseBlock | CodeExerciseBlock;
  children: ReactNode;
}

/** The frame and heading that both kinds of exercise share. */
export function ExerciseCard({ exercise, children }: Props) {
  const { kind, name, title, task } = exercise;
  const t = useMessages();
  const isPassed = useIsPassed()(exercise);
  const isCode = kind === 'code-exercise';
  return (
    <section
      id={`${kind}-${name}`}
      className={isCode ? 'exercise code-exercise card' : 'exercise card'}
      aria-label={title}
      data-exercise={isCode ? name : undefined}
      data-passed={isPassed || undefined}
    >
      <div className="exercise-heading">
        <p className="eyebrow">
          {isCode ? t.codeExercise : t.exercise}
          {isPassed && <span className="passed">{t.done}</span>}
        </p>
        <h2 lang="en">{title}</h2>
        <Prose html={task} />
      </div>
      {children}
    </section>
  );
}
