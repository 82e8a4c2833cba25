import type { Extension } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import { useEffect, useEffectEvent, useLayoutEffect, useRef } from 'react';
import { basicSetup } from './editor-setup.ts';
import './editor.css';

interface Options {
  value: string;
  /** Called once, when the editor is made. */
  extensions(): Extension;
  takesFocus?: boolean;
  onChange(value: string): void;
  /** Ctrl+Enter. */
  onSubmit(): void;
  onUpdate?(update: ViewUpdate): void;
}

/** Keeps a CodeMirror editor that shows `value` inside the element that is given the `parent` ref. */
export function useCodeMirror({ value, extensions, takesFocus, onChange, onSubmit, onUpdate }: Options) {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);

  const submit = useEffectEvent(onSubmit);
  const listen = useEffectEvent((update: ViewUpdate) => {
    if (update.docChanged) onChange(update.state.doc.toString());
    onUpdate?.(update);
  });
  const create = useEffectEvent(() => {
    const editor = new EditorView({
      parent: parent.current ?? undefined,
      doc: value,
      extensions: [extensions(), basicSetup(submit), EditorView.updateListener.of(listen)],
    });
    if (takesFocus) editor.focus();
    return editor;
  });

  useEffect(() => {
    view.current = create();
    return () => view.current?.destroy();
  }, []);

  // A new value from outside, as from "Start again", is an edit like any other, and so can be undone.
  // A passive effect could run after the next keystroke, and overwrite it.
  useLayoutEffect(() => {
    const editor = view.current;
    if (!editor || editor.state.doc.toString() === value) return;
    editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: value } });
    editor.scrollDOM.scrollTop = 0;
  }, [value]);

  return { parent, view };
}
