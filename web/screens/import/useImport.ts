import { useEffect, useRef, useState } from 'react';
import { Refused } from '../../shared/browser/requests.ts';
import type { Choices, Column, Outcome, Parts, Problem } from './server-types.d.ts';
import { type Progress, previewOrImport } from './upload.ts';

/** How long to wait after a keystroke before asking for a new preview. */
const DEBOUNCE_MS = 500;

/** The server's error, or the size limit that the file is over. With neither, the server did not answer. */
export interface Failure {
  code?: string;
  message?: string;
  problem?: Problem;
  limit?: number;
}

/** The props of a part of the page that shows the choices, and changes some of them. */
export interface ChoiceProps {
  choices: Choices;
  onChoose(changes: Choices, isTyped?: boolean): void;
}

export interface ImportState {
  file?: File;
  choices: Choices;
  /** The latest result. It stays on screen until the next one arrives. */
  outcome?: Exclude<Outcome, { kind: 'refused' }>;
  /** Kept after a failure, so that the user can change the choice that caused it. */
  columns?: Column[];
  parts?: Parts;
  failure?: Failure;
  progress?: Progress;
  job?: 'preview' | 'import';
}

function stateAfter(outcome: Outcome): Partial<ImportState> {
  if (outcome.kind === 'refused') return { failure: outcome, ...(outcome.parts && { parts: outcome.parts }) };
  if (outcome.kind === 'imported') return { outcome, file: undefined };
  const { parts } = outcome.kind === 'preview' ? outcome.preview : outcome;
  if (outcome.kind === 'encoding' || outcome.kind === 'part') return { outcome, parts };
  return { outcome, parts, columns: outcome.kind === 'columns' ? outcome.columns : outcome.preview.columns };
}

/** The state of one file's import. It is previewed again after each choice. */
export function useImport() {
  const [state, setState] = useState<ImportState>({ choices: {} });
  const latest = useRef<AbortController>(undefined);
  useEffect(() => () => latest.current?.abort(), []);

  async function run(job: 'preview' | 'import', file: File, choices: Choices, delay = 0) {
    latest.current?.abort();
    latest.current = new AbortController();
    const { signal } = latest.current;
    const update = (changes: Partial<ImportState>) =>
      signal.aborted || setState((old) => ({ ...old, ...changes }));

    update({ job, file, choices, failure: undefined, progress: { stage: 'reading' } });
    await new Promise((resolve) => setTimeout(resolve, delay));
    const changes = await previewOrImport(job, file, choices, {
      signal,
      show: (progress) => update({ progress }),
    }).then(stateAfter, (error) => ({ failure: error instanceof Refused ? error : {} }));
    update({ ...changes, progress: undefined });
  }

  const { file, choices } = state;
  return {
    state,
    open(chosen: File) {
      setState({ choices: {} });
      void run('preview', chosen, {});
    },
    refuse(failure: Failure) {
      latest.current?.abort();
      setState({ choices: {}, failure });
    },
    choose(changes: Choices, isTyped = false) {
      if (!file) return;
      // What was said about one sheet or file does not hold for another.
      const isAnother = 'sheet' in changes || 'entry' in changes;
      if (isAnother) setState((old) => ({ ...old, outcome: undefined, columns: undefined }));
      const { entry, year, hideLiving } = choices;
      const kept = isAnother ? { entry, year, hideLiving } : choices;
      void run('preview', file, { ...kept, ...changes }, isTyped ? DEBOUNCE_MS : 0);
    },
    confirm: (name: string) => file && run('import', file, { ...choices, name }),
  };
}
