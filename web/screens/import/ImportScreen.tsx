import { useRef } from 'react';
import { useLoaderData } from 'react-router';
import type { Session } from '../../shared/browser/session.ts';
import { Page } from '../../shared/ui/Page.tsx';
import { Signpost } from '../../shared/ui/Signpost.tsx';
import { Columns } from './Columns.tsx';
import { Confirm } from './Confirm.tsx';
import { DropZone } from './DropZone.tsx';
import { useMessages } from './messages.ts';
import { Notes } from './Notes.tsx';
import { Questions } from './Questions.tsx';
import { Samples } from './Samples.tsx';
import { Settings } from './Settings.tsx';
import { Imported, Status } from './Status.tsx';
import type { Choices } from './server-types.d.ts';
import { useImport } from './useImport.ts';
import { Values } from './Values.tsx';
import './import.css';

export function ImportScreen() {
  const t = useMessages();
  const { viewer, sandbox, uploadMegabytes } = useLoaderData<Session>();
  const { state, open, refuse, choose, confirm } = useImport();
  const { file, choices, outcome, columns, parts, failure, progress, job } = state;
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
  const choosing = { choices, onChoose: choose };

  return (
    <Page title={t.title} lead={t.lead}>
      {outcome?.kind === 'imported' && <Imported name={outcome.name} backup={outcome.backup} />}
      {!isImporting && <DropZone fileName={file?.name} limits={limits} onFile={take} />}
      <Status ref={status} {...state} />
      {file && (
        <div className="stack sections" hidden={isImporting}>
          {outcome && outcome.kind !== 'preview' && outcome.kind !== 'imported' && (
            <Questions outcome={outcome} choices={choices} onChoose={answer} />
          )}
          {parts && outcome?.kind !== 'part' && (
            <Settings preview={preview} parts={parts} hasColumns={Boolean(columns)} {...choosing} />
          )}
          {preview && <Samples preview={preview} />}
          {preview && <Values unknown={preview.unknownValues ?? []} {...choosing} />}
          {columns && <Columns columns={columns} isOpen={!preview} {...choosing} />}
          {preview && <Notes notes={preview.notes} />}
          {preview && <Confirm preview={preview} isReady={isCurrent} {...choosing} onConfirm={confirm} />}
        </div>
      )}
    </Page>
  );
}
