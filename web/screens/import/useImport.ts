import { useEffect, useRef, useState } from 'react';
import { Refused } from '../../shared/browser/requests.ts';
import type { Choices, Column, Outcome } from './server-types.d.ts';
import { ask, type Progress } from './upload.ts';

/** A pause in typing that is long enough to mean "show me". */
const PAUSE_MS = 500;

/** The server's refusal, or the megabytes that a file is over. With neither, the server did not answer. */
export interface Failure {
  code?: string;
  message?: string;
  limit?: number;
}

interface State {
  file?: File;
  choices: Choices;
  /** The last that was heard, which stays on screen while the next is awaited. */
  outcome?: Exclude<Outcome, { kind: 'refused' }>;
  /** Kept through a failure, so that the choice that caused it can be taken back. */
  columns?: Column[];
  failure?: Failure;
  progress?: Progress;
  job?: 'preview' | 'import';
}

function stateAfter(outcome: Outcome): Partial<State> {
  if (outcome.kind === 'refused') return { failure: outcome };
  if (outcome.kind === 'imported') return { outcome, file: undefined };
  if (outcome.kind === 'encoding') return { outcome };
  return { outcome, columns: outcome.kind === 'columns' ? outcome.columns : outcome.preview.columns };
}

/** One file's way in: previewed again after each choice, until it is imported. */
export function useImport() {
  const [state, setState] = useState<State>({ choices: {} });
  const latest = useRef<AbortController>(undefined);
  useEffect(() => () => latest.current?.abort(), []);

  async function run(job: 'preview' | 'import', file: File, choices: Choices, delay = 0) {
    latest.current?.abort();
    latest.current = new AbortController();
    const { signal } = latest.current;
    const update = (changes: Partial<State>) => signal.aborted || setState((old) => ({ ...old, ...changes }));

    update({ job, file, choices, failure: undefined, progress: { stage: 'reading' } });
    await new Promise((resolve) => setTimeout(resolve, delay));
    const changes = await ask(job, file, choices, { signal, show: (progress) => update({ progress }) }).then(
      stateAfter,
      (error) => ({ failure: error instanceof Refused ? error : {} }),
    );
    update({ ...changes, progress: undefined });
  }

  const { file, choices } = state;
  return {
    ...state,
    open(chosen: File) {
      setState({ choices: {} });
      void run('preview', chosen, {});
    },
    refuse(failure: Failure) {
      latest.current?.abort();
      setState({ choices: {}, failure });
    },
    choose: (changes: Choices, isTyped = false) =>
      file && run('preview', file, { ...choices, ...changes }, isTyped ? PAUSE_MS : 0),
    confirm: (name: string) => file && run('import', file, { ...choices, name }),
  };
}
