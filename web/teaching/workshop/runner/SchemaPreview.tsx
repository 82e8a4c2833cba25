import type { GraphQLSchema } from 'graphql';
import { useEffect, useEffectEvent, useId, useRef, useState } from 'react';
import { RadioChip } from '../../../shared/forms/RadioChip.tsx';
import { useMessages } from '../../../shared/language/language.ts';
import { Editor } from '../Editor.tsx';
import { JsonView } from '../JsonView.tsx';
import { messages as workshopMessages } from '../messages.ts';
import { Remark } from '../Remark.tsx';
import { askSchema, introspect, type SchemaAnswer, VIEWERS, type Viewer } from './ask-schema.ts';
import { Inspector, Lines } from './Inspector.tsx';
import { messages } from './messages.ts';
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
  const t = { ...useMessages(workshopMessages), ...useMessages(messages) };
  const id = useId();
  const [query, setQuery] = useState(example.trim());
  const [variablesText, setVariablesText] = useState('');
  const [viewer, setViewer] = useState<Viewer>('clerk');
  const [schema, setSchema] = useState<GraphQLSchema>();
  const [answer, setAnswer] = useState<SchemaAnswer>();
  const [announcement, setAnnouncement] = useState('');
  const latest = useRef(0);

  async function ask(as: Viewer): Promise<SchemaAnswer> {
    const number = ++latest.current;
    const variables = parseVariables(variablesText);
    const result =
      variables === undefined
        ? { sql: [], printed: [], problem: t.badVariables }
        : await askSchema(run, { query, variables }, as);
    if (number === latest.current) setAnswer(result);
    return result;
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
        <p className="preview-problem" lang="en">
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
        <Editor
          label={t.query}
          language="graphql"
          schema={schema}
          value={query}
          onChange={setQuery}
          onSubmit={submit}
        />
        {(query.includes('$') || variablesText) && (
          <Editor
            label={t.variables}
            language="json"
            value={variablesText}
            onChange={setVariablesText}
            onSubmit={submit}
          />
        )}
      </div>
      <div className="preview-controls">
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
