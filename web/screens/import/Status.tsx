import type { Ref } from 'react';
import { useLanguage } from '../../shared/language/language.ts';
import { Link } from '../../shared/ui/Link.tsx';
import { useMessages } from './messages.ts';
import type { Failure, ImportState } from './useImport.ts';

interface Props extends ImportState {
  ref: Ref<HTMLDivElement>;
}

function Reason({ failure, job }: { failure: Failure; job: ImportState['job'] }) {
  const { limit, code = '', message, problem } = failure;
  const t = useMessages();
  const language = useLanguage();
  if (limit) return t.tooLarge(limit);
  if (problem)
    return [t.refused, problem[language], problem.choice && t.settleWith(t.controls[problem.choice])].join(
      ' ',
    );
  if (!message) return job === 'import' ? t.lostTouch : t.unreachable;
  const known: Record<string, string> = t.refusals;
  return (
    known[code] ?? (
      <>
        {t.refused} <span lang="en">{message}</span>
      </>
    )
  );
}

/** The progress or the result. It is sticky, because the choice that changes it may be far down the page. */
export function Status({ ref, file, outcome, progress, failure, job }: Props) {
  const t = useMessages();
  const result =
    outcome?.kind === 'preview' ? t.understood(outcome.preview.counts.people) : file && outcome && t.asking;
  const state = failure ? 'failed' : progress ? 'busy' : result && 'ready';
  return (
    <div
      ref={ref}
      className="import-status"
      tabIndex={-1}
      data-state={state}
      data-list={failure?.message?.includes('\n') || undefined}
    >
      <p role="status">{progress ? t.stages[progress.stage] : !failure && result}</p>
      {progress && <progress max={100} value={progress.percent} aria-label={t.stages[progress.stage]} />}
      {failure && (
        <p role="alert">
          <Reason failure={failure} job={job} />
        </p>
      )}
    </div>
  );
}

const takeFocus = (heading: HTMLElement | null) => heading?.focus();

export function Imported({ name, backup }: { name: string; backup: string | null }) {
  const t = useMessages();
  return (
    <div className="stack imported card">
      <h2 ref={takeFocus} tabIndex={-1}>
        {t.welcome(name)}
      </h2>
      {backup && (
        <p>
          {t.backedUp} <code>{backup}</code>
        </p>
      )}
      <div className="buttons">
        <Link to="/" className="button primary">
          {t.toMap}
        </Link>
        <Link to="/people" className="button">
          {t.toPeople}
        </Link>
      </div>
    </div>
  );
}
