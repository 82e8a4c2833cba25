import { useStore } from '@nanostores/react';
import { useEffect, useMemo, useRef } from 'react';
import type { Files, Verdict } from '../../../../workshop/runner/engine/types.ts';
import { useRequest } from '../../sandbox/useRequest.ts';
import type { CodeExerciseBlock, CodeExerciseSource } from '../lesson.ts';
import { progressKey, setPassed, useIsPassed } from '../progress.ts';
import { engine } from '../runner/engine.ts';
import { Preview } from '../runner/Preview.tsx';
import { CodeHelp } from './CodeHelp.tsx';
import { CodeVerdict } from './CodeVerdict.tsx';
import { draftOf } from './drafts.ts';
import { FileTabs } from './FileTabs.tsx';
import { useMessages } from './messages.ts';
import { reportToClass } from './report.ts';
import './workbench.css';

// Written by scripts/write-lessons.ts.
const SOURCES = Object.values(
  import.meta.glob<CodeExerciseSource[]>('../../../../dist/workshop/code-exercises.json', {
    eager: true,
    import: 'default',
  }),
).flat();

const TICKED_BY_HAND: Verdict = { steps: [], passed: 0, problem: null, printed: [] };

/** Everything in a code exercise's card but its heading. */
export function Workbench({ exercise }: { exercise: CodeExerciseBlock }) {
  const source = SOURCES.find(({ name }) => name === exercise.name);
  if (!source) throw new Error(`There is no code exercise ${exercise.name}.`);
  const t = useMessages();
  const draft = useMemo(() => draftOf(source), [source]);
  const files = useStore(draft.files);
  const hasBackup = useStore(draft.hasBackup);
  const isPassed = useIsPassed()(exercise);
  const { answer: verdict, errorMessage, isBusy, send, clear } = useRequest<Verdict>();
  const checkButton = useRef<HTMLButtonElement>(null);
  const status = useRef<HTMLDivElement>(null);

  // The verdict may appear outside the window. Show it, unless the learner has scrolled away from the card.
  useEffect(() => {
    const { top = 0, bottom = 0 } = status.current?.closest('.exercise')?.getBoundingClientRect() ?? {};
    if (verdict && bottom > 0 && top < innerHeight) status.current?.scrollIntoView({ block: 'nearest' });
  }, [verdict]);

  function record(result: Verdict) {
    if (result.problem === null) setPassed(exercise, true);
    reportToClass(progressKey(exercise), result);
  }

  async function checkFiles() {
    const result = await engine.check(exercise.name, draft.files.get());
    record(result);
    return result;
  }
  const submit = () => send(checkFiles());

  function replace(next: Files) {
    draft.replace(next);
    clear();
  }

  // The next two buttons can disappear when they are pressed, so they pass the focus on.
  function restore() {
    draft.restore();
    clear();
    if (!draft.hasBackup.get()) checkButton.current?.focus();
  }

  function takeSolution(solution: Files) {
    replace(solution);
    checkButton.current?.focus();
  }

  return (
    <>
      <div className="workbench">
        <FileTabs source={source} files={files} onChange={draft.edit} onSubmit={submit} />
        <div className="outcome">
          <div className="buttons toolbar">
            <button
              ref={checkButton}
              type="button"
              className="button primary"
              aria-busy={isBusy}
              onClick={submit}
            >
              {t.check}
            </button>
            <button type="button" className="button quiet" onClick={() => replace(source.starter)}>
              {t.startAgain}
            </button>
            {hasBackup && (
              <button type="button" className="button quiet" onClick={restore}>
                {t.bringBack}
              </button>
            )}
          </div>
          <div ref={status} role="status">
            {isBusy && <p className="notice verdict checking">{t.checking}</p>}
            {errorMessage && <p className="notice verdict error">{errorMessage}</p>}
            {verdict && !isBusy && <CodeVerdict verdict={verdict} />}
          </div>
          {verdict && verdict.printed.length > 0 && (
            <details className="logged">
              <summary>{t.logged}</summary>
              <pre lang="en">{verdict.printed.join('\n')}</pre>
            </details>
          )}
          <div className="preview-pane">
            <Preview exercise={source} files={files} />
          </div>
        </div>
      </div>
      <CodeHelp
        source={source}
        files={files}
        isPassed={isPassed}
        onUseSolution={() => takeSolution(source.solution)}
        onTick={(isTicked) => (isTicked ? record(TICKED_BY_HAND) : setPassed(exercise, false))}
      />
    </>
  );
}
