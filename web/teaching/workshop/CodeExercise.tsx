import { type ComponentType, useEffect, useState } from 'react';
import { reloadIfServed } from '../../shared/browser/requests.ts';
import { ExerciseCard } from './ExerciseCard.tsx';
import type { CodeExerciseBlock } from './lesson.ts';
import { useMessages } from './messages.ts';

interface Props {
  exercise: CodeExerciseBlock;
}

/** The card. Its editor and preview are downloaded separately, so the lesson can be read meanwhile. */
export function CodeExercise({ exercise }: Props) {
  const t = useMessages();
  const [{ Workbench, hasFailed }, setDownload] = useState<{
    Workbench?: ComponentType<Props>;
    hasFailed?: boolean;
  }>({});

  useEffect(() => {
    import('./code/Workbench.tsx').then(
      ({ Workbench }) => setDownload({ Workbench }),
      () => setDownload({ hasFailed: true }),
    );
  }, []);

  return (
    <ExerciseCard exercise={exercise}>
      {Workbench ? (
        <Workbench exercise={exercise} />
      ) : (
        <div className="workbench-placeholder">
          <p role="status">{hasFailed ? t.editorFailed : t.editorLoading}</p>
          {hasFailed && (
            // Some browsers never retry an import that has failed, so this reloads.
            <button type="button" className="button primary" onClick={reloadIfServed}>
              {t.tryAgain}
            </button>
          )}
        </div>
      )}
    </ExerciseCard>
  );
}
