import { useRef } from 'react';
import { useLoaderData } from 'react-router';
import type { Session } from '../../shared/browser/session.ts';
import { useMessages } from '../../shared/language/language.ts';
import { Page } from '../../shared/ui/Page.tsx';
import { Signpost } from '../../shared/ui/Signpost.tsx';
import { Columns } from './Columns.tsx';
import { Confirm } from './Confirm.tsx';
import { DropZone } from './DropZone.tsx';
import { messages } from './messages.ts';
import { Notes } from './Notes.tsx';
import { ColumnQuestions, EncodingQuestion, PartQuestion } from './Questions.tsx';
import { Samples } from './Samples.tsx';
import { Settings } from './Settings.tsx';
import { Imported, Status } from './Status.tsx';
import type { Choices } from './server-types.d.ts';
import { useImport } from './useImport.ts';
import { Values } from './Values.tsx';
import './import.css';

export function ImportScreen() {
  const t = useMessages(messages);
  const { viewer, sandbox, uploadMegabytes } = useLoaderData<Session>();
  const { file, choices, outcome, columns, parts, failure, progress, job, open, refuse, choose, confirm } =
    useImport();
  const status = useRef<HTMLDivElement>(null);

  if (viewer !== 'clerk') {
    return (
      <Signpost title={t.title}>
        <p>{t.clerkOnly}</p>
        <a className="button primary" href="/sign-in?next=/import">
          {t.signIn}
        </a>
      </Signpost>
    );
  }

  function take(chosen: File) {
    const kind = /\.[ct]sv$/i.test(chosen.name) ? 'csv' : 'other';
    const limit = Math.min(uploadMegabytes[kind], sandbox?.megabytes ?? Infinity);
    if (chosen.size > limit * 1_000_000) refuse({ limit });
    else open(chosen);
  }

  /** The button that was pressed is about to disappear, so move the focus first. */
  function answer(changes: Choices) {
    status.current?.focus();
    choose(changes);
  }

  const limits = sandbox
    ? t.sandboxLimit(sandbox.megabytes)
    : t.limits(uploadMegabytes.other, uploadMegabytes.csv);
  const isImporting = job === 'import' && progress !== undefined;
  const preview = outcome?.kind === 'preview' ? outcome.preview : undefined;
  // After a failed import the preview is still valid. After a failed preview it shows earlier choices.
  const isCurrent = !progress && (!failure || job === 'import');

  return (
    <Page title={t.title} lead={t.lead}>
      {outcome?.kind === 'imported' && <Imported name={outcome.name} backup={outcome.backup} />}
      {!isImporting && <DropZone fileName={file?.name} limits={limits} onFile={take} />}
      <Status
        ref={status}
        progress={progress}
        failure={failure}
        job={job}
        preview={preview}
        isAsking={Boolean(file && outcome && !preview)}
      />
      {file && (
        <div className="stack" hidden={isImporting}>
          {outcome?.kind === 'part' && <PartQuestion {...outcome} onAnswer={answer} />}
          {outcome?.kind === 'encoding' && <EncodingQuestion {...outcome} onAnswer={answer} />}
          {outcome?.kind === 'columns' && (
            <ColumnQuestions {...outcome} choices={choices} onAnswer={answer} />
          )}
          {parts && outcome?.kind !== 'part' && (
            <Settings
              preview={preview}
              parts={parts}
              hasColumns={Boolean(columns)}
              choices={choices}
              onChoose={choose}
            />
          )}
          {preview && <Samples preview={preview} />}
          {preview && <Values unknown={preview.unknownValues ?? []} choices={choices} onChoose={choose} />}
          {columns && <Columns columns={columns} isOpen={!preview} choices={choices} onChoose={choose} />}
          {preview && <Notes notes={preview.notes} />}
          {preview && (
            <Confirm
              preview={preview}
              isReady={isCurrent}
              choices={choices}
              onChoose={choose}
              onConfirm={confirm}
            />
          )}
        </div>
      )}
    </Page>
  );
}
