import type { Ref } from 'react';
import { useLanguage, useMessages } from '../../shared/language/language.ts';
import { Link } from '../../shared/ui/Link.tsx';
import { messages } from './messages.ts';
import type { Preview } from './server-types.d.ts';
import type { Progress } from './upload.ts';
import type { Failure } from './useImport.ts';

interface Props {
  ref: Ref<HTMLDivElement>;
  progress?: Progress;
  failure?: Failure;
  job?: 'preview' | 'import';
  preview?: Preview;
  isAsking: boolean;
}

function Reason({
  failure: { limit, code = '', message, problem },
  job,
}: Pick<Props, 'job'> & { failure: Failure }) {
  const t = useMessages(messages);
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
export function Status({ ref, progress, failure, job, preview, isAsking }: Props) {
  const t = useMessages(messages);
  const state = failure ? 'failed' : progress ? 'busy' : preview || isAsking ? 'ready' : undefined;
  const result = preview ? t.understood(preview.counts.people) : isAsking && t.asking;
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
  const t = useMessages(messages);
  return (
    <div className="imported card">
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
