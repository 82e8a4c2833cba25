import { useEffect, useEffectEvent, useState } from 'react';
import type { Program } from '../../../../workshop/runner/engine/messages.ts';
import type { Files } from '../../../../workshop/runner/engine/types.ts';
import { useRequest } from '../../sandbox/useRequest.ts';
import { engine } from './engine.ts';

const TYPING_PAUSE_MS = 500;

/** One run of a learner's code in a preview. Each has a fresh village. */
export interface Run {
  id: string;
  program: Program;
}

let runs = 0;

/** Null if the files do not compile. */
async function newRun(exercise: string, files: Files): Promise<Run | null> {
  const { report, artifacts } = await engine.compile(files);
  return report ? null : { id: String(++runs), program: { exercise, files: { ...files, ...artifacts } } };
}

/** Starts a new run when typing pauses, and on `restart`. `run` is the latest that compiled. */
export function useRun(exercise: string, files: Files) {
  const { answer, errorMessage, send } = useRequest<Run | null>();
  const [run, setRun] = useState<Run>();
  if (answer && answer !== run) setRun(answer);
  const restart = () => send(newRun(exercise, files));

  // Compared as text, so that a new object with the same files does not restart the preview.
  const text = JSON.stringify(files);
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(setSettled, TYPING_PAUSE_MS, text);
    return () => clearTimeout(timer);
  }, [text]);

  const onSettled = useEffectEvent(restart);
  useEffect(() => void onSettled(), [settled]);

  return { run, hasErrors: answer === null, errorMessage, restart };
}
