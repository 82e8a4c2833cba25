import { startCompletion } from '@codemirror/autocomplete';
import { forEachDiagnostic, setDiagnosticsEffect } from '@codemirror/lint';
import type { EditorState } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import { updateSchema } from 'cm6-graphql';
import type { GraphQLSchema } from 'graphql';
import { useEffect, useEffectEvent, useId, useLayoutEffect, useRef, useState } from 'react';
import { useMessages } from '../../shared/language/language.ts';
import { type EditorLanguage, editorSetup } from './editor-setup.ts';
import { messages } from './messages.ts';
import './editor.css';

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

export function Editor({ label, language, schema, value, takesFocus, onChange, onSubmit }: Props) {
  const t = useMessages(messages);
  const id = useId();
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const [mistakes, setMistakes] = useState<[message: string, line: number][]>([]);

  const submit = useEffectEvent(onSubmit);
  const update = useEffectEvent(({ docChanged, state, transactions }: ViewUpdate) => {
    if (docChanged) onChange(state.doc.toString());
    if (transactions.some(({ effects }) => effects.some((effect) => effect.is(setDiagnosticsEffect))))
      setMistakes(mistakesIn(state));
  });
  const create = useEffectEvent(() => {
    const editor = new EditorView({
      parent: parent.current ?? undefined,
      doc: value,
      extensions: [
        editorSetup(language, submit),
        EditorView.updateListener.of(update),
        EditorView.contentAttributes.of({
          'aria-labelledby': id,
          'aria-describedby': `${id}-mistakes`,
          tabindex: '0',
        }),
      ],
    });
    if (takesFocus) editor.focus();
    return editor;
  });

  useEffect(() => {
    view.current = create();
    return () => view.current?.destroy();
  }, []);

  useEffect(() => {
    if (schema && view.current) updateSchema(view.current, schema);
  }, [schema]);

  // A new value from outside, as from "Start again", is an edit like any other, and so can be undone.
  // A passive effect could run after the next keystroke, and take it back.
  useLayoutEffect(() => {
    const doc = view.current?.state.doc;
    if (doc && doc.toString() !== value)
      view.current?.dispatch({ changes: { from: 0, to: doc.length, insert: value } });
  }, [value]);

  function suggest() {
    view.current?.focus();
    if (view.current) startCompletion(view.current);
  }

  return (
    <div className={`editor ${language}`}>
      <div className="pane-label">
        <span id={id}>{label}</span>
        {/* A phone has no Ctrl, and a Mac may keep Ctrl Space for itself. */}
        {language !== 'json' && (
          <button type="button" onMouseDown={(event) => event.preventDefault()} onClick={suggest}>
            {t.suggest}
          </button>
        )}
      </div>
      <div ref={parent} lang="en" />
      {/* An underline explains itself only to a mouse. */}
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
