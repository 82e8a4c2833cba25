import { useRequest } from '../sandbox/useRequest.ts';
import { DraftEditor } from './DraftEditor.tsx';
import { ExerciseCard } from './ExerciseCard.tsx';
import { GraphiqlLink } from './GraphiqlLink.tsx';
import { Help } from './Help.tsx';
import { JsonView } from './JsonView.tsx';
import type { ExerciseBlock } from './lesson.ts';
import { useMessages } from './messages.ts';
import { setPassed, useDraft } from './progress.ts';
import { check, type Outcome, run } from './requests.ts';
import { Verdict } from './Verdict.tsx';

export function Exercise({ exercise }: { exercise: ExerciseBlock }) {
  const { name, api, starter, solution, isMutation } = exercise;
  const t = useMessages();
  const [draft, changeDraft] = useDraft(exercise);
  const { answer, errorMessage, isBusy, send } = useRequest<Outcome>();
  const isWrong = Boolean(answer?.problems?.length);

  async function checkDraft() {
    const outcome = await check(name, draft);
    if (outcome.problems?.length === 0) setPassed(exercise, true);
    return outcome;
  }
  const submit = () => send(checkDraft());

  return (
    <ExerciseCard exercise={exercise}>
      <DraftEditor
        language={api}
        draft={draft}
        needsVariables={solution.variables !== ''}
        onChange={changeDraft}
        onSubmit={submit}
      />
      <div className="buttons toolbar">
        <button
          type="button"
          className="button primary"
          title={t.checkKeys}
          aria-busy={isBusy}
          onClick={submit}
        >
          {t.check}
        </button>
        <button type="button" className="button run" onClick={() => send(run(api, draft))}>
          {t.run}
        </button>
        <button type="button" className="button quiet" onClick={() => changeDraft(starter)}>
          {t.startAgain}
        </button>
        <GraphiqlLink api={api} draft={draft} />
        {isMutation && <p className="small-print soft">{t.throwaway}</p>}
      </div>
      <div role="status" aria-busy={isBusy}>
        {errorMessage && <p className="notice verdict error">{errorMessage}</p>}
        {answer?.problems && <Verdict problems={answer.problems} />}
        {answer && !answer.problems && <span className="visually-hidden">{t.answered}</span>}
      </div>
      {answer?.result && (
        <div className="panes results">
          <JsonView label={t.yourAnswer} value={answer.result} />
          {isWrong && answer.wanted && <JsonView label={t.wanted} value={answer.wanted} />}
        </div>
      )}
      <Help exercise={exercise} />
    </ExerciseCard>
  );
}
