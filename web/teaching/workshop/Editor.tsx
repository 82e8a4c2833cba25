import { forEachDiagnostic, setDiagnosticsEffect } from '@codemirror/lint';
import type { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { updateSchema } from 'cm6-graphql';
import type { GraphQLSchema } from 'graphql';
import { useEffect, useId, useState } from 'react';
import { type EditorLanguage, languageSetup } from './editor-setup.ts';
import { useMessages } from './messages.ts';
import { SuggestButton } from './SuggestButton.tsx';
import { useCodeMirror } from './useCodeMirror.ts';

interface Props {
  label: string;
  language: EditorLanguage;
  /** Only with the language `graphql`. */
  schema?: GraphQLSchema;
  value: string;
  takesFocus?: boolean;
  onChange(value: string): void;
  /** Ctrl+Enter. */
  onSubmit(): void;
}

function mistakesIn(state: EditorState) {
  const mistakes = new Map<string, number>();
  forEachDiagnostic(state, ({ message }, from) => {
    mistakes.set(message, state.doc.lineAt(Math.min(from, state.doc.length)).number);
  });
  return [...mistakes].slice(0, 3);
}

/** An editor for a query or its variables. */
export function Editor({ label, language, schema, ...options }: Props) {
  const t = useMessages();
  const id = useId();
  const [mistakes, setMistakes] = useState<[message: string, line: number][]>([]);
  const { parent, view } = useCodeMirror({
    ...options,
    extensions: () => [
      languageSetup(language),
      EditorView.contentAttributes.of({ 'aria-labelledby': id, 'aria-describedby': `${id}-mistakes` }),
    ],
    onUpdate({ state, transactions }) {
      if (transactions.some(({ effects }) => effects.some((effect) => effect.is(setDiagnosticsEffect))))
        setMistakes(mistakesIn(state));
    },
  });

  useEffect(() => {
    if (schema && view.current) updateSchema(view.current, schema);
  }, [view, schema]);

  return (
    <div className={`editor ${language}`}>
      <div className="pane-label">
        <span id={id}>{label}</span>
        {language !== 'json' && <SuggestButton getView={() => view.current} />}
      </div>
      <div ref={parent} lang="en" />
      {/* An underline shows its message only on hover, so the messages are listed too. */}
      <ul id={`${id}-mistakes`} className="mistakes">
        {mistakes.map(([message, line]) => (
          <li key={message}>
            <b>{t.line(line)}</b> <span lang="en">{message}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}
