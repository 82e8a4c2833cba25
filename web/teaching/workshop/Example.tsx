import { useState } from 'react';
import { useRequest } from '../sandbox/useRequest.ts';
import { DraftEditor } from './DraftEditor.tsx';
import { GraphiqlLink } from './GraphiqlLink.tsx';
import { JsonView } from './JsonView.tsx';
import type { Draft, ExampleBlock } from './lesson.ts';
import { useMessages } from './messages.ts';
import { type Outcome, run } from './requests.ts';
import { SnippetView } from './SnippetView.tsx';

export function Example({ example: { api, snippet, isMutation } }: { example: ExampleBlock }) {
  const t = useMessages();
  const original = { query: snippet.query, variables: snippet.variables };
  const [edited, setEdited] = useState<Draft | null>(null);
  const { answer, errorMessage, isBusy, send } = useRequest<Outcome>();
  const draft = edited ?? original;
  const submit = () => send(run(api, draft));

  return (
    <div className="example card">
      <div className="panes">
        <div className={edited ? undefined : 'as-written'}>
          {edited ? (
            <DraftEditor
              language={api}
              draft={edited}
              takesFocus
              onChange={(changes) => setEdited((draft) => draft && { ...draft, ...changes })}
              onSubmit={submit}
            />
          ) : (
            <>
              <div className="pane-label">{isMutation ? t.mutation : t.query}</div>
              <SnippetView snippet={snippet} />
            </>
          )}
        </div>
        {answer && <JsonView label={t.answer} value={answer.result} />}
      </div>
      <div className="buttons toolbar">
        <button type="button" className="button run" aria-busy={isBusy} onClick={submit}>
          {t.run}
        </button>
        <button type="button" className="button quiet" onClick={() => setEdited(edited ? null : original)}>
          {edited ? t.putBack : t.edit}
        </button>
        <GraphiqlLink api={api} draft={draft} />
        {isMutation && <p className="small-print soft">{t.throwaway}</p>}
        <p role="status" className={errorMessage ? 'error' : 'visually-hidden'}>
          {errorMessage ?? (answer && !isBusy && t.answered)}
        </p>
      </div>
    </div>
  );
}
