import type { ExerciseBlock } from './lesson.ts';
import { useMessages } from './messages.ts';
import { Prose } from './Prose.tsx';
import { SnippetView } from './SnippetView.tsx';

export function Help({ exercise: { hints, solution } }: { exercise: ExerciseBlock }) {
  const t = useMessages();
  return (
    <div className="help">
      {hints.map((hint, i) => (
        <details key={hint}>
          <summary>{t.hint(i + 1)}</summary>
          <Prose html={hint} />
        </details>
      ))}
      <details>
        <summary>{t.solution}</summary>
        <div className="solution">
          <SnippetView snippet={solution} />
        </div>
      </details>
    </div>
  );
}
