import { useEffect } from 'react';
import type { Files } from '../../../../workshop/runner/engine/types.ts';
import { fetchScript } from './frame.ts';
import { useMessages } from './messages.ts';
import { SchemaPreview } from './SchemaPreview.tsx';
import { ScreenPreview } from './ScreenPreview.tsx';
import { useRun } from './useRun.ts';
import './preview.css';

interface Props {
  /** `example` is the query that a schema's preview begins with. */
  exercise: { name: string; kind: 'schema' | 'react' | 'relay'; example: string };
  /** All of the exercise's files, as they are now. */
  files: Files;
}

/** Runs a learner's code as they type: their schema under a query, or their component on the real API. */
export function Preview({ exercise: { name, kind, example }, files }: Props) {
  const t = useMessages();
  const { run, hasErrors, errorMessage, restart } = useRun(name, files);

  useEffect(() => {
    // Fetched beside the worker, and not after it. A failure is reported when the script is used.
    if (kind !== 'schema') fetchScript('stage').catch(() => {});
  }, [kind]);

  return (
    <section className="preview" aria-label={t.preview}>
      <div className="pane-label">
        {t.preview}
        <button type="button" className="text-button" onClick={restart}>
          {t.restart}
        </button>
      </div>
      {!run && <p className="preview-empty">{errorMessage ?? (hasErrors ? t.hasErrors : t.loading)}</p>}
      {run && (errorMessage || hasErrors) && <p className="preview-stale">{errorMessage ?? t.isStale}</p>}
      {run && kind === 'schema' && <SchemaPreview run={run} example={example} />}
      {run && kind !== 'schema' && <ScreenPreview run={run} hasRelay={kind === 'relay'} />}
    </section>
  );
}
