import { autoCloseTags } from '@codemirror/lang-javascript';
import { syntaxHighlighting } from '@codemirror/language';
import { type Diagnostic, setDiagnostics } from '@codemirror/lint';
import { EditorState, type Text } from '@codemirror/state';
import { Decoration, EditorView, lineNumbers } from '@codemirror/view';
import { type Ref, useEffect, useEffectEvent, useImperativeHandle } from 'react';
import type { Files, Problem } from '../../../../workshop/runner/engine/types.ts';
import { useCodeMirror } from '../useCodeMirror.ts';
import { assistance } from './assistance.ts';
import { languageOf, typescriptHighlighting } from './language.ts';

export interface FileEditorHandle {
  getView(): EditorView | undefined;
  goTo(problem: Problem): void;
}

interface Props {
  ref: Ref<FileEditorHandle>;
  file: string;
  /** Every file that this one can import, and itself. */
  files: Files;
  isReadOnly: boolean;
  /** In any of the files. Undefined while they are being looked for, when the old underlines stay. */
  problems: Problem[] | undefined;
  describedBy: string;
  onChange(text: string): void;
  onSubmit(): void;
}

/** Tells the stylesheet each line's indent, so that the rest of a wrapped line can start further in. */
const hangingIndent = EditorView.decorations.compute(['doc'], ({ doc }) =>
  Decoration.set(
    Array.from({ length: doc.lines }, (_, i) => {
      const { from, text } = doc.line(i + 1);
      const style = `--indent: ${Math.min(text.search(/[^ ]|$/), 12)}ch`;
      return Decoration.line({ attributes: { style } }).range(from);
    }),
  ),
);

function diagnosticFor(doc: Text, { line, column, length, message }: Problem): Diagnostic {
  const from = Math.min(doc.line(Math.max(1, Math.min(line, doc.lines))).from + column - 1, doc.length);
  return { from, to: Math.min(from + length, doc.length), severity: 'error', message };
}

export const baseName = (file: string) => file.slice(file.lastIndexOf('/') + 1);

export function FileEditor({ ref, file, files, isReadOnly, problems, describedBy, ...listeners }: Props) {
  const getFiles = useEffectEvent(() => files);
  const { parent, view } = useCodeMirror({
    ...listeners,
    value: files[file] ?? '',
    extensions: () => [
      languageOf(file),
      autoCloseTags,
      syntaxHighlighting(typescriptHighlighting),
      lineNumbers(),
      hangingIndent,
      assistance(file, getFiles),
      EditorState.readOnly.of(isReadOnly),
      EditorView.contentAttributes.of({ 'aria-label': baseName(file), 'aria-describedby': describedBy }),
    ],
  });

  useEffect(() => {
    if (!view.current || !problems) return;
    const { state } = view.current;
    const own = problems.filter((problem) => problem.file === file);
    const diagnostics = own.map((problem) => diagnosticFor(state.doc, problem));
    view.current.dispatch(setDiagnostics(state, diagnostics));
  }, [view, file, problems]);

  useImperativeHandle(ref, () => ({
    getView: () => view.current,
    goTo(problem) {
      if (!view.current) return;
      const anchor = diagnosticFor(view.current.state.doc, problem).from;
      view.current.focus();
      view.current.dispatch({ selection: { anchor }, scrollIntoView: true });
    },
  }));

  return <div ref={parent} lang="en" className="editor" />;
}
