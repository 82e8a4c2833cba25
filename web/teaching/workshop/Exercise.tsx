import { useMessages } from '../../shared/language/language.ts';
import { DraftEditor } from './DraftEditor.tsx';
import { ExerciseHeading } from './ExerciseHeading.tsx';
import { GraphiqlLink } from './GraphiqlLink.tsx';
import { Help } from './Help.tsx';
import { JsonView } from './JsonView.tsx';
import type { ExerciseBlock } from './lesson.ts';
import { messages } from './messages.ts';
import { setPassed, useDraft } from './progress.ts';
import { check, type Outcome, run } from './requests.ts';
import { useRequest } from './useRequest.ts';
import { Verdict } from './Verdict.tsx';

export function Exercise({ exercise }: { exercise: ExerciseBlock }) {
  const { name, api, title, starter, solution, isMutation } = exercise;
  const t = useMessages(messages);
  const [draft, changeDraft] = useDraft(exercise);
  const { answer, trouble, isBusy, send } = useRequest<Outcome>();
  const isWrong = Boolean(answer?.problems?.length);

  async function checkDraft() {
    const outcome = await check(name, draft);
    if (outcome.problems?.length === 0) setPassed(exercise, true);
    return outcome;
  }
  const submit = () => send(checkDraft());

  return (
    <section id={`exercise-${name}`} className="exercise card" aria-label={title}>
      <ExerciseHeading exercise={exercise} />
      <DraftEditor
        api={api}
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
        {isMutation && <p className="small-print">{t.throwaway}</p>}
      </div>
      <div role="status" aria-busy={isBusy}>
        {trouble && <p className="verdict trouble">{trouble}</p>}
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
    </section>
  );
}
