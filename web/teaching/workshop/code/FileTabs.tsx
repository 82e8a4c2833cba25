import { EditorView } from '@codemirror/view';
import { useId, useRef, useState } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { flushSync } from 'react-dom';
import type { Files, Problem } from '../../../../workshop/runner/engine/types.ts';
import type { CodeExerciseSource } from '../lesson.ts';
import { Remark } from '../Remark.tsx';
import { SuggestButton } from '../SuggestButton.tsx';
import { baseName, FileEditor, moveCursorTo } from './FileEditor.tsx';
import { useMessages } from './messages.ts';
import { loadTypeChecker } from './type-checker/client.ts';
import { useAnalysis } from './useAnalysis.ts';
import './file-tabs.css';

interface Props {
  source: CodeExerciseSource;
  files: Files;
  onChange(file: string, text: string): void;
  onSubmit(): void;
}

/** The type checker is the largest download. It waits until the editor is in view, so Check's tools come first. */
function loadTypeCheckerWhenSeen(element: HTMLDivElement) {
  const observer = new IntersectionObserver((entries) => {
    if (entries.some(({ isIntersecting }) => isIntersecting)) loadTypeChecker();
  });
  observer.observe(element);
  return () => observer.disconnect();
}

/** The artifacts' names, sorted so that those of the first file come first. */
function inOrderOf(files: Files, artifacts: Files): string[] {
  const stems = Object.keys(files).map((file) => file.replace(/\.tsx?$/, ''));
  const position = (artifact: string) => stems.findIndex((stem) => baseName(artifact).startsWith(stem));
  return Object.keys(artifacts).sort((a, b) => position(a) - position(b));
}

/** An editor for each file, and the errors in all of them. */
export function FileTabs({ source, files, onChange, onSubmit }: Props) {
  const t = useMessages();
  const id = useId();
  const { problems, artifacts, isCurrent, hasTypes, failure, retry } = useAnalysis(source, files);
  const allFiles = { ...files, ...source.given, ...artifacts };
  const names = [...Object.keys({ ...files, ...source.given }), ...inOrderOf(files, artifacts)];
  const [chosen, choose] = useState('');
  const shown = chosen in allFiles ? chosen : (names[0] ?? '');
  const shownPanel = useRef<HTMLDivElement>(null);
  const getView = () => shownPanel.current && EditorView.findFromDOM(shownPanel.current);

  function goTo(problem: Problem) {
    // A hidden editor cannot take the focus, so its tab must be drawn first.
    flushSync(() => choose(problem.file));
    const view = getView();
    if (view) moveCursorTo(view, problem);
  }

  return (
    <Tabs
      ref={loadTypeCheckerWhenSeen}
      className="file-tabs"
      selectedKey={shown}
      onSelectionChange={(key) => choose(`${key}`)}
    >
      <TabList aria-label={t.files}>
        {names.map((file) => {
          const errors = problems.filter((problem) => problem.file === file).length;
          return (
            <Tab key={file} id={file} className={file in files ? 'file-tab' : 'file-tab read-only'}>
              <span lang="en">{baseName(file)}</span>
              {!(file in files) && <span className="visually-hidden">({t.readOnly})</span>}
              {errors > 0 && (
                <b role="img" aria-label={t.errors(errors)}>
                  {errors}
                </b>
              )}
            </Tab>
          );
        })}
      </TabList>
      {names.map((file) => (
        // An editable file stays mounted, to keep its undo history and its cursor.
        <TabPanel
          key={file}
          id={file}
          ref={file === shown ? shownPanel : null}
          className="file-panel"
          shouldForceMount={file in files}
        >
          <FileEditor
            file={file}
            files={allFiles}
            isReadOnly={!(file in files)}
            problems={isCurrent ? problems : undefined}
            describedBy={`${id}-count ${id}-keys`}
            onChange={(text) => file in files && onChange(file, text)}
            onSubmit={onSubmit}
          />
        </TabPanel>
      ))}
      <div className="problems" aria-busy={!isCurrent}>
        <div className="problems-bar">
          <p id={`${id}-count`} aria-live="polite">
            {(problems.length > 0 || (hasTypes && !failure)) && (
              <b className={problems.length > 0 ? 'some' : 'none'}>{t.errors(problems.length)}</b>
            )}{' '}
            {failure ? t[failure] : !hasTypes && t.typesLoading}
          </p>
          {failure && (
            <button type="button" className="text-button" onClick={retry}>
              {t.tryAgain}
            </button>
          )}
          {shown in files && <SuggestButton getView={getView} />}
        </div>
        <ul>
          {problems.map((problem, i) => (
            <li key={i}>
              <button type="button" onClick={() => goTo(problem)}>
                {t.place(problem.file, problem.line)}
              </button>{' '}
              <Remark>{problem.message}</Remark>
            </li>
          ))}
        </ul>
      </div>
      <p id={`${id}-keys`} className="keys">
        {/Mac/.test(navigator.userAgent) ? t.keys.replace(/Ctrl (?=Enter|I)/g, '⌘ ') : t.keys}
      </p>
    </Tabs>
  );
}
