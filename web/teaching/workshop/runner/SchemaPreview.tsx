import type { GraphQLSchema } from 'graphql';
import { useEffect, useEffectEvent, useId, useState } from 'react';
import { RadioChip } from '../../../shared/forms/RadioChip.tsx';
import { useRequest } from '../../sandbox/useRequest.ts';
import { DraftEditor } from '../DraftEditor.tsx';
import { JsonView } from '../JsonView.tsx';
import { Remark } from '../Remark.tsx';
import { askSchema, introspect, type SchemaAnswer, VIEWERS, type Viewer } from './ask-schema.ts';
import { Inspector, Lines } from './Inspector.tsx';
import { useMessages } from './messages.ts';
import type { Run } from './useRun.ts';

function parseVariables(text: string): unknown {
  try {
    return JSON.parse(text.trim() || '{}');
  } catch {
    return undefined;
  }
}

/** A query on the learner's schema, with its answer and its SQL. It runs again whenever their code does. */
export function SchemaPreview({ run, example }: { run: Run; example: string }) {
  const t = useMessages();
  const id = useId();
  const [draft, setDraft] = useState({ query: example.trim(), variables: '' });
  const [viewer, setViewer] = useState<Viewer>('clerk');
  const [schema, setSchema] = useState<GraphQLSchema>();
  const { answer, send } = useRequest<SchemaAnswer>();
  const [announcement, setAnnouncement] = useState('');

  function ask(as: Viewer): Promise<SchemaAnswer> {
    const variables = parseVariables(draft.variables);
    const asking =
      variables === undefined
        ? Promise.resolve({ sql: [], printed: [], problem: t.badVariables })
        : askSchema(run, { query: draft.query, variables }, as);
    send(asking);
    return asking;
  }

  /** A screen reader is told of an answer that was asked for, and not of one that follows typing. */
  async function submit(as = viewer) {
    setViewer(as);
    setAnnouncement('');
    setAnnouncement((await ask(as)).problem ?? t.answered);
  }

  const askAgain = useEffectEvent(() => ask(viewer));
  useEffect(() => {
    let isLatest = true;
    askAgain().then(async ({ response }) => {
      const found = response && isLatest && (await introspect(run));
      if (found && isLatest) setSchema(found);
    });
    return () => {
      isLatest = false;
    };
  }, [run]);

  const response = (
    <>
      {answer?.problem && (
        <p className="notice error preview-problem" lang="en">
          <Remark>{answer.problem}</Remark>
        </p>
      )}
      {answer?.response && <JsonView label={t.answer} value={answer.response} />}
    </>
  );
  const sql = answer?.sql ?? [];

  return (
    <>
      <div className="preview-query">
        <DraftEditor
          language="graphql"
          schema={schema}
          labels={t.editors}
          draft={draft}
          onChange={(changes) => setDraft((draft) => ({ ...draft, ...changes }))}
          onSubmit={submit}
        />
      </div>
      <div className="buttons preview-controls">
        <button type="button" className="button" onClick={() => submit()}>
          {t.run}
        </button>
        <div role="radiogroup" aria-labelledby={id} className="chips">
          <span id={id}>{t.askAs}</span>
          {VIEWERS.map((each) => (
            <RadioChip key={each} name={id} checked={each === viewer} onChange={() => submit(each)}>
              {t.viewers[each]}
            </RadioChip>
          ))}
        </div>
        <p aria-live="polite" className="visually-hidden">
          {announcement}
        </p>
      </div>
      <Inspector
        printed={answer?.printed ?? []}
        panes={[
          { id: 'answer', title: t.answer, content: response },
          { id: 'sql', title: t.sql, count: sql.length, content: <Lines lines={sql} empty={t.noSql} /> },
        ]}
      />
    </>
  );
}
