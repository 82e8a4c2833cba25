import { autoCloseTags } from '@codemirror/lang-javascript';
import { type Diagnostic, setDiagnostics } from '@codemirror/lint';
import { EditorState, type Text } from '@codemirror/state';
import { Decoration, EditorView, lineNumbers } from '@codemirror/view';
import { useEffect, useEffectEvent } from 'react';
import type { Files, Problem } from '../../../../workshop/runner/engine/types.ts';
import { useCodeMirror } from '../useCodeMirror.ts';
import { assistance } from './assistance.ts';
import { languageOf } from './language.ts';

interface Props {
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

export function moveCursorTo(view: EditorView, problem: Problem) {
  view.focus();
  view.dispatch({ selection: { anchor: diagnosticFor(view.state.doc, problem).from }, scrollIntoView: true });
}

export const baseName = (file: string) => file.slice(file.lastIndexOf('/') + 1);

export function FileEditor({ file, files, isReadOnly, problems, describedBy, ...listeners }: Props) {
  const getFiles = useEffectEvent(() => files);
  const { parent, view } = useCodeMirror({
    ...listeners,
    value: files[file] ?? '',
    extensions: () => [
      languageOf(file),
      autoCloseTags,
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

  return <div ref={parent} lang="en" className="editor" />;
}
