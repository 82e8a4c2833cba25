import { useEffect, useState } from 'react';
import type { Program } from '../../../../workshop/runner/engine/messages.ts';
import type { Files } from '../../../../workshop/runner/engine/types.ts';
import { engine } from './engine.ts';

const TYPING_PAUSE_MS = 500;

/** One run of a learner's code in a preview. Each has a fresh village. */
export interface Run {
  id: string;
  program: Program;
}

interface State {
  /** The latest version that compiled. */
  run?: Run;
  hasErrors?: boolean;
  error?: Error;
}

let runs = 0;

/** Starts a new run when typing pauses, if the files compile, and on `restart`. */
export function useRun(exercise: string, files: Files) {
  const [state, setState] = useState<State>({});
  const [restarts, setRestarts] = useState(0);
  // Compared as text, so that a new object with the same files does not restart the preview.
  const text = JSON.stringify(files);
  const [settled, setSettled] = useState(text);

  useEffect(() => {
    const timer = setTimeout(setSettled, TYPING_PAUSE_MS, text);
    return () => clearTimeout(timer);
  }, [text]);

  useEffect(() => {
    let isLatest = true;
    const sources: Files = JSON.parse(settled);
    engine.compile(sources).then(
      ({ report, artifacts }) => {
        const run = { id: String(++runs), program: { exercise, files: { ...sources, ...artifacts } } };
        if (isLatest) setState((before) => (report ? { run: before.run, hasErrors: true } : { run }));
      },
      (error: Error) => isLatest && setState(({ run }) => ({ run, error })),
    );
    return () => {
      isLatest = false;
    };
  }, [exercise, settled, restarts]);

  return { ...state, restart: () => setRestarts(restarts + 1) };
}
